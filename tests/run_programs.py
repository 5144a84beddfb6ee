#!/usr/bin/env python3
"""Runs the programs in tests/programs and examples, and checks what verusc reports of them.

A line that must be reported ends in `//~ KIND: part of the message`, and may hold several such
markers. KIND is the `kind` of an error, or `warning` or `note`. The part is looked for in the code,
the message, the labels and the remarks. Any error without a marker fails the test. A first line
`// flags: ...` gives options. Files in folders named `support` are not run by themselves.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
MARKER = re.compile(r"//~\s*(\w+):?\s*(.*?)\s*(?=//~|$)")
SECONDS_FOR_ONE_RUN = 300


@dataclass(frozen=True)
class Report:
    """A diagnostic, or the marker that expects one."""

    file: Path
    line: int
    kind: str
    text: str

    def __str__(self) -> str:
        headline = self.text.split("\n")[0]
        return f"{os.path.relpath(self.file)}:{self.line}: {self.kind}: {headline}"

    def is_met_by(self, found: "Report") -> bool:
        return (self.file, self.line, self.kind) == (found.file, found.line, found.kind) \
            and self.text in found.text


def markers_in(file: Path) -> list[Report]:
    lines = file.read_text(errors="replace").split("\n")
    return [Report(file, number, kind, part)
            for number, line in enumerate(lines, 1) for kind, part in MARKER.findall(line)]


def report_of(diagnostic: dict[str, Any], program: Path) -> Report:
    """A diagnostic is placed at its primary span, or else at its first one in the tests."""
    spans = sorted(diagnostic["spans"], key=lambda span: not span["is_primary"])
    places = [(Path(span["file_name"]).resolve(), span["line_start"]) for span in spans
              if Path(span["file_name"]).is_absolute()]
    file, line = places[0] if places else (program, 1)
    parts = [diagnostic["message"], (diagnostic["code"] or {}).get("code"),
             *(span["label"] for span in spans),
             *(child["message"] for child in diagnostic["children"])]
    kind = diagnostic["kind"] if diagnostic["level"] == "error" else diagnostic["level"]
    return Report(file, line, kind, "\n".join(filter(None, parts)))


def compare(expected: list[Report], found: list[Report]) -> list[str]:
    missing = [f"not reported: {marker}" for marker in expected
               if not any(marker.is_met_by(report) for report in found)]
    unexpected = [f"unexpected:   {report}" for report in found
                  if report.kind not in ("warning", "note")
                  and not any(marker.is_met_by(report) for marker in expected)]
    return missing + unexpected


def flags_of(program: Path) -> list[str]:
    first_line = program.read_text(errors="replace").split("\n")[0]
    return shlex.split(first_line.partition("// flags:")[2])


def check(verusc: str, program: Path, solver: str) -> list[str]:
    """What is wrong with verusc's answer."""
    flags = [flag for flag in flags_of(program) if not flag.startswith("--solver=")]
    command = [verusc, "--error-format=json", "--no-cache", "-j1", f"--solver={solver}",
               *flags, str(program)]
    try:
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                             errors="replace", timeout=SECONDS_FOR_ONE_RUN, check=False)
    except subprocess.TimeoutExpired:
        return [f"no answer in {SECONDS_FOR_ONE_RUN} s"]
    lines = [line for line in run.stderr.split("\n") if line]
    found = [report_of(json.loads(line), program) for line in lines if line.startswith("{")]
    files = {program, *(report.file for report in found)}
    problems = compare([marker for file in sorted(files) for marker in markers_in(file)], found)
    has_errors = any(report.kind not in ("warning", "note") for report in found)
    if run.returncode != int(has_errors):
        problems.append(f"exit status {run.returncode}")
    return problems + [line for line in lines if not line.startswith("{")][:40]


def solvers_for(program: Path, solvers: list[str]) -> list[str]:
    """One solver is enough for a program that never reaches it."""
    flags = flags_of(program)
    named = [flag.partition("=")[2] for flag in flags if flag.startswith("--solver=")]
    if named:
        return [solver for solver in solvers if solver in named]
    kinds = {marker.kind for marker in markers_in(program)} - {"warning", "note"}
    stops_early = any(flag.startswith(("--stop-after", "--no-verify")) for flag in flags)
    return solvers[:1] if stops_early or (kinds and "verification" not in kinds) else solvers


def find_programs(filters: list[str]) -> list[Path]:
    files = [*(ROOT / "tests/programs").rglob("*.rs"), *(ROOT / "examples").glob("*.rs")]
    return sorted(file for file in files
                  if "support" not in file.relative_to(ROOT).parts
                  and any(part in str(file.relative_to(ROOT)) for part in filters or [""]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("filters", nargs="*", help="run only the paths that hold one of these")
    parser.add_argument("--verusc", default=os.environ.get("VERUSC", str(ROOT / "build/verusc")))
    parser.add_argument("--solver", action="append", help="the default is z3 and cvc5")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()

    runs = [(program, solver) for program in find_programs(options.filters)
            for solver in solvers_for(program, options.solver or ["z3", "cvc5"])]
    failed = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        results = pool.map(lambda run: check(options.verusc, *run), runs)
        for (program, solver), problems in zip(runs, results):
            if problems:
                failed += 1
                print(f"FAILED {os.path.relpath(program)} ({solver})", *problems, sep="\n    ",
                      flush=True)
    print(f"programs: {len(runs) - failed} passed, {failed} failed")
    return 1 if failed or not runs else 0


if __name__ == "__main__":
    sys.exit(main())
