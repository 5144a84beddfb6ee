"""A quick run of the comparison with execution."""

import os
import subprocess
import sys
import unittest
from pathlib import Path


class Execution(unittest.TestCase):
    def test_no_proof_contradicts_a_run(self) -> None:
        script = Path(__file__).with_name("execution.py")
        run = subprocess.run([sys.executable, "-B", str(script), "--verusc", os.environ["VERUSC"]],
                             capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
