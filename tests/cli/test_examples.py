"""The examples and the tutorial verify and run, and a mistake planted in one is reported."""

import json
import re
import subprocess
from pathlib import Path

from harness import ROOT, SOLVERS, VerusCase
from planted_bugs import BUGS, Bug

EXAMPLES = sorted((ROOT / "examples").glob("*.rs"))


def lines_with(text: str, part: str) -> set[int]:
    return {number for number, line in enumerate(text.split("\n"), 1) if part in line}


class Examples(VerusCase):
    def test_verify_under_each_solver(self) -> None:
        for example in EXAMPLES:
            for solver in SOLVERS:
                with self.subTest(example=example.stem, solver=solver):
                    run = self.verusc("--no-cheating", "--solver", solver, str(example))
                    self.assertEqual(run.stderr, "")

    def test_compile_and_run(self) -> None:
        for example in EXAMPLES:
            with self.subTest(example=example.stem):
                self.verusc("--compile", "-o", example.stem, str(example))
                subprocess.run([self.folder / example.stem], check=True, timeout=300)

    def expect_report(self, example: Path, bug: Bug) -> None:
        text = example.read_text()
        self.assertEqual(text.count(bug.right), 1)
        broken = text.replace(bug.right, bug.wrong)
        changed = text[:text.index(bug.right)].count("\n") + 1
        expected = lines_with(broken, bug.place) if bug.place else {changed}
        run = self.verusc("--error-format=json", self.write(example.name, broken), status=1)
        errors = [json.loads(line) for line in run.stderr.splitlines()]
        reported = {span["line_start"] for error in errors if bug.message in error["message"]
                    for span in error["spans"] if span["file_name"] == example.name}
        self.assertTrue(reported & expected, "".join(error["rendered"] for error in errors))

    def test_planted_bugs_are_reported_in_place(self) -> None:
        for example in EXAMPLES:
            self.assertGreaterEqual(len(BUGS[example.stem]), 3)
            for bug in BUGS[example.stem]:
                with self.subTest(example=example.stem, bug=bug.what):
                    self.expect_report(example, bug)

    def test_tutorial(self) -> None:
        """Each block of Rust is a program. One that is followed by an error must print just that."""
        page = (ROOT / "docs/tutorial.md").read_text()
        programs = re.findall(r"```rust\n(.*?)```\n(?:\n```text\n(.*?)```)?", page, re.S)
        self.assertGreater(len(programs), 5)
        for number, (program, error) in enumerate(programs, 1):
            with self.subTest(program=number):
                name = self.write("first.rs", program) if "verus!" in program else self.crate(program)
                self.verusc("--no-cheating", "--crate-type=lib", name, status=int(bool(error)), says=error)
