"""Every module of the library passes verusc's own checks, and every proof in it verifies."""

import os
import shutil
import subprocess
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

VERUSC = os.environ.get("VERUSC", "build/verusc")
LIBRARY = Path(__file__).resolve().parents[2] / "stdlib"
SOLVERS = [solver for solver in ("z3", "cvc5") if shutil.which(solver)]
OLDER_DIALECT = "2026-04-27"
ABSENT = "the library has no module"


def modules() -> list[Path]:
    return sorted(file for top in ("std", "vstd", "verus_builtin")
                  for file in [LIBRARY / f"{top}.rs", *(LIBRARY / top).rglob("*.rs")])


def complaint(file: Path, *options: str) -> str:
    module = "::".join(file.relative_to(LIBRARY).with_suffix("").parts)
    run = subprocess.run([VERUSC, "--no-cache", "--error-format=short", "-j1", *options,
                          "--verify-library", module], capture_output=True, text=True, check=False)
    return "" if run.returncode == 0 else f"{module}: {run.stderr}"


class Library(unittest.TestCase):
    def check(self, files: list[Path], *options: str) -> list[Path]:
        """Returns the files that are no module under these options."""
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            complaints = list(pool.map(lambda file: complaint(file, *options), files))
        self.assertEqual([text for text in complaints if text and ABSENT not in text], [])
        return [file for file, text in zip(files, complaints) if text]

    def test_verifies(self) -> None:
        for solver in SOLVERS:
            with self.subTest(solver=solver):
                older = self.check(modules(), f"--solver={solver}")
                self.assertEqual(self.check(older, f"--dialect={OLDER_DIALECT}"), [])

    def test_verifies_with_infinite_sets_and_ghost_iterators(self) -> None:
        self.check(modules(), f"--dialect={OLDER_DIALECT}")
