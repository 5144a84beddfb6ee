"""A quick run of the comparison with rustc."""

import os
import subprocess
import sys
import unittest
from pathlib import Path


class BorrowCheck(unittest.TestCase):
    def test_agrees_with_rustc(self) -> None:
        script = Path(__file__).with_name("borrow_check.py")
        run = subprocess.run([sys.executable, "-B", str(script), "--verusc", os.environ["VERUSC"]],
                             capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
