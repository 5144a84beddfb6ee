"""What earlier releases wrote is still read, and what they printed is still there.

tests/formats/N/ holds a sample of each format in version N, made from its crate.rs. Never edit one.
"""

import json
from pathlib import Path

from harness import ROOT, VerusCase

SAMPLES = ROOT / "tests/formats/1"
CRATE = str(SAMPLES / "crate.rs")


def shape(value: object, path: str = "") -> set[tuple[str, str]]:
    """The path of each key, with the type of each value under it that is not null."""
    if isinstance(value, dict):
        return {entry for key, item in value.items() for entry in shape(item, f"{path}.{key}")}
    if isinstance(value, list):
        return {entry for item in value for entry in shape(item, f"{path}[]")}
    return {(path, "")} | (set() if value is None else {(path, type(value).__name__)})


def first_line(file: Path) -> str:
    return file.read_text().splitlines()[0]


class Formats(VerusCase):
    def assert_keeps(self, sample: str, text: str) -> None:
        earlier, now = json.loads((SAMPLES / sample).read_text()), json.loads(text)
        self.assertEqual(shape(earlier) - shape(now), set())
        self.assertEqual(earlier.get("format"), now.get("format"))

    def test_profiles_are_read(self) -> None:
        for profile in ("profile.yaml", "extension.yaml"):
            self.verusc("--solver", str(SAMPLES / profile), "--profile-all", CRATE, status=1,
                        says="1 verified, 1 errors")

    def test_a_dump_is_read(self) -> None:
        self.verusc("replay", str(SAMPLES / "dump"), status=1, says="2 verified, 1 errors\n")

    def test_a_manifest_keeps_its_keys(self) -> None:
        self.verusc("--dump-smt=dump", CRATE, status=1)
        self.assert_keeps("dump/manifest.json", (self.folder / "dump/manifest.json").read_text())

    def test_results_and_diagnostics_keep_their_keys(self) -> None:
        run = self.verusc("--output-json", "--time", "--error-format=json", CRATE, status=1)
        self.assert_keeps("results.json", run.stdout)
        self.assert_keeps("diagnostic.json", run.stderr)

    def test_an_audit_keeps_its_keys(self) -> None:
        self.assert_keeps("audit.json", self.verusc("audit", "--output-json", CRATE).stdout)

    def test_a_comparison_keeps_its_keys_and_columns(self) -> None:
        self.verusc("compare", "--json=runs.json", "--csv=runs.csv", CRATE, status=1)
        self.assert_keeps("comparison.json", (self.folder / "runs.json").read_text())
        self.assertRegex(first_line(self.folder / "runs.csv"), f"^{first_line(SAMPLES / 'comparison.csv')}")
