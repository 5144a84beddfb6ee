#!/usr/bin/env python3
"""Holds verusc's ownership check against rustc's, on seeded random functions.

It fails if verusc accepts any function that rustc refuses, or refuses 1% of those that rustc
accepts. Each disagreement is printed.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from borrow_programs import PRELUDE, function

FUNCTIONS_PER_FILE = 500
ALLOWED_FALSE_ALARMS = 0.01

RUSTC_OWNERSHIP_CODES = {
    None, "E0373", "E0381", "E0382", "E0384", "E0499", "E0500", "E0501", "E0502", "E0503", "E0505",
    "E0506", "E0507", "E0508", "E0509", "E0510", "E0515", "E0521", "E0594", "E0596", "E0597",
    "E0621", "E0713", "E0716",
}


def refusals(command: list[str], path: Path, header: str, functions: list[str],
             footer: str) -> dict[int, str]:
    """The first error in each function, by its position. Each function has a line to itself."""
    path.write_text("\n".join([header, *functions, footer]))
    run = subprocess.run([*command, "--error-format=json", str(path)], capture_output=True,
                         text=True, check=False)
    if run.returncode not in (0, 1):
        sys.exit(f"{command[0]} ended with status {run.returncode}:\n{run.stderr[-2000:]}")
    errors: dict[int, str] = {}
    for line in run.stderr.splitlines():
        diagnostic = json.loads(line) if line.startswith("{") else {}
        if diagnostic.get("level") != "error" or diagnostic["message"].startswith("aborting"):
            continue
        code = (diagnostic.get("code") or {}).get("code")
        lines = [span["line_start"] for span in diagnostic["spans"] if span["is_primary"]]
        position = lines[0] - header.count("\n") - 2 if lines else -1
        is_ownership = diagnostic.get("kind", "ownership") == "ownership"
        if not (0 <= position < len(functions) and is_ownership and code in RUSTC_OWNERSHIP_CODES):
            sys.exit(f"{command[0]} reported another kind of error:\n{diagnostic['rendered']}")
        errors.setdefault(position, f"{code}: {diagnostic['message']}")
    return errors


def compare(verusc: str, rustc: str, functions: list[str], folder: Path) -> Counter[str]:
    expected = refusals(
        [rustc, "--edition=2021", "--crate-type=lib", "--emit=metadata", "--cap-lints=allow",
         f"--out-dir={folder}"],
        folder / "plain.rs", PRELUDE.format(drop_contract=""), functions, "")
    found = refusals(
        [verusc, "--crate-type=lib", "--stop-after=checks"], folder / "verus.rs",
        "use vstd::prelude::*; verus! {" + PRELUDE.format(
            drop_contract="opens_invariants none no_unwind"),
        [f"#[verifier::exec_allows_no_decreases_clause] {text}" for text in functions], "}")
    counts: Counter[str] = Counter()
    for position, text in enumerate(functions):
        counts["illegal" if position in expected else "legal"] += 1
        if (position in expected) != (position in found):
            verdict = "wrongly accepted" if position in expected else "wrongly refused"
            counts[verdict] += 1
            print(f"{verdict} ({expected.get(position) or found[position]}):\n    {text}")
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--verusc", default="build/verusc")
    parser.add_argument("--rustc", default="rustc")
    parser.add_argument("--count", type=int, default=500, help="how many functions to try")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for start in range(0, options.count, FUNCTIONS_PER_FILE):
            numbers = range(start, min(start + FUNCTIONS_PER_FILE, options.count))
            functions = [function(options.seed, number) for number in numbers]
            counts += compare(options.verusc, options.rustc, functions, Path(folder))
    print(f"{counts['legal']} legal functions, {counts['wrongly refused']} wrongly refused; "
          f"{counts['illegal']} illegal, {counts['wrongly accepted']} wrongly accepted")
    return int(counts["wrongly accepted"] > 0
               or counts["wrongly refused"] >= ALLOWED_FALSE_ALARMS * counts["legal"])


if __name__ == "__main__":
    sys.exit(main())
