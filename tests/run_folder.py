#!/usr/bin/env python3
"""Runs the `unittest` cases in the files test_*.py of one folder of tests/, several at once.

The environment variable VERUSC names the program under test.
"""

import argparse
import os
import signal
import sys
import unittest
from collections.abc import Iterator
from multiprocessing import get_context
from pathlib import Path

TESTS = Path(__file__).resolve().parent
SECONDS_FOR_ONE_CASE = 900


def cases_in(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for member in suite:
        if isinstance(member, unittest.TestSuite):
            yield from cases_in(member)
        else:
            yield member


def discover(folder: str) -> list[unittest.TestCase]:
    return list(cases_in(unittest.defaultTestLoader.discover(str(TESTS / folder))))


def give_up(*_: object) -> None:
    raise TimeoutError(f"no end in {SECONDS_FOR_ONE_CASE} s")


def run_case(task: tuple[str, int]) -> str:
    """What went wrong. A case that skips itself has not passed."""
    folder, index = task
    case = discover(folder)[index]
    result = unittest.TestResult()
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(SECONDS_FOR_ONE_CASE)
    unittest.TestSuite([case]).run(result)
    return "".join(f"FAILED {test.id()}\n{trace}\n"
                   for test, trace in result.errors + result.failures + result.skipped)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("filter", nargs="?", default="", help="a part of the cases' names")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    os.environ.setdefault("VERUSC", str(TESTS.parent / "build/verusc"))

    tasks = [(options.folder, index) for index, case in enumerate(discover(options.folder))
             if options.filter in case.id()]
    failed = 0
    with get_context("fork").Pool(options.jobs) as pool:
        for problems in pool.imap(run_case, tasks):
            failed += bool(problems)
            print(problems, end="", flush=True)
    print(f"{options.folder}: {len(tasks) - failed} passed, {failed} failed")
    return 1 if failed or not tasks else 0


if __name__ == "__main__":
    sys.exit(main())
