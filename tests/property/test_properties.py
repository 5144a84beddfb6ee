"""A short run of each property test in this folder. Run one by itself for more cases or seeds."""

import os
import subprocess
import sys
import unittest
from pathlib import Path


class Properties(unittest.TestCase):
    def check(self, script: str) -> None:
        command = [sys.executable, "-B", str(Path(__file__).with_name(script)),
                   "--verusc", os.environ["VERUSC"]]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)

    def test_borrow_checker_agrees_with_rustc(self) -> None:
        self.check("borrow_check.py")

    def test_provers_agree_on_integers(self) -> None:
        self.check("integer_semantics.py")
