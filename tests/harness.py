"""Runs verusc in a folder of its own, which also holds its cache and the user's profiles."""

import json
import os
import signal
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
FIBONACCI = str(ROOT / "examples/fibonacci.rs")
MOCK = str(ROOT / "tests/cli/mock_solver.sh")
SOLVERS = ("z3", "cvc5")

Run = subprocess.CompletedProcess[str]


def is_running(process_id: str) -> bool:
    try:
        return ") Z " not in Path("/proc", process_id, "stat").read_text()
    except OSError:
        return False


class VerusCase(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="verusc-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.program = str(Path(os.environ["VERUSC"]).resolve())
        self.environment = {name: value for name, value in os.environ.items()
                            if not name.startswith("VERUS_")}
        self.environment["XDG_CACHE_HOME"] = str(self.folder / "cache")
        self.environment["XDG_CONFIG_HOME"] = str(self.folder / "config")

    def write(self, name: str, text: str) -> str:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)
        return name

    def crate(self, items: str, name: str = "crate.rs") -> str:
        return self.write(name, f"use vstd::prelude::*;\nverus! {{\n{items}\n}}\n")

    def mock(self, behaviour: str, name: str = "", **keys: object) -> str:
        """The option that chooses a mock solver. `keys` are added to its profile."""
        profile = {"command": [MOCK, behaviour], "options": {"some-option": 1},
                   "seed-options": ["seed"],
                   "resources": {"out-of-budget": ["out-of-budget"], "out-of-budget-errors": ["canceled"]}}
        return "--solver=" + self.write(f"{name or behaviour}.yaml", json.dumps(profile | keys))

    def wait_until(self, condition: Callable[[], bool]) -> None:
        for _ in range(3000):
            if condition():
                return
            time.sleep(0.02)
        self.fail("it never happened")

    def process_ids(self) -> list[str]:
        """Those that mocks have written down."""
        file = self.folder / "pids"
        return file.read_text().split() if file.exists() else []

    def assert_no_child_is_left(self) -> None:
        self.wait_until(lambda: not any(map(is_running, self.process_ids())))

    def start(self, *arguments: str, **settings: Any) -> "subprocess.Popen[str]":
        """`settings` are those of `Popen`. Interrupts are heard even if the tests ignore them."""
        usual: dict[str, Any] = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                 "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
        process = subprocess.Popen([self.program, *arguments], cwd=self.folder, text=True,
                                   env=self.environment, errors="replace", **(usual | settings))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def verusc(self, *arguments: str, status: int = 0, says: str = "") -> Run:
        """Checks the exit status, and that `says` is in what it printed."""
        process = self.start(*arguments)
        stdout, stderr = process.communicate(timeout=300)
        self.assertEqual(process.returncode, status, stdout + stderr)
        self.assertIn(says, stdout + stderr)
        return subprocess.CompletedProcess(arguments, status, stdout, stderr)
