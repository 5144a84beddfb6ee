#!/usr/bin/env python3
"""Holds verusc's verdicts against what seeded random functions do when they run.

rustc compiles each function with overflow checks on. If the run panics, verusc must not pass the
function. If it returns, verusc must not prove that it returns something else; how often it proves
the true result is counted. Each disagreement is printed.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from exec_programs import END, GHOST, PRELUDE, Function, function, literal

FUNCTIONS_PER_FILE = 250

# What a function returned, or None if it panicked.
Outcome = list[int] | None


def header(name: str, subject: Function, result: str) -> str:
    parameters = ", ".join(f"{parameter}: {kind}" for parameter, kind in subject.parameters)
    return f"fn {name}({parameters}) -> {result.format(', '.join(subject.result_types))}"


def execute(rustc: str, functions: list[Function], folder: Path) -> list[Outcome]:
    definitions = [f"{header(f'f{number}', subject, '({})')} {{ {subject.body} }}"
                   for number, subject in enumerate(functions)]
    calls = [f"show(|| format!(\"{{:?}}\", f{number}({', '.join(subject.arguments)})));"
             for number, subject in enumerate(functions)]
    (folder / "plain.rs").write_text("\n".join([
        PRELUDE, *definitions,
        "fn show(run: fn() -> String) {",
        "    println!(\"{}\", std::panic::catch_unwind(run).unwrap_or(\"panic\".into()));",
        "}",
        "fn main() { std::panic::set_hook(Box::new(|_| {}));", *calls, "}"]))
    subprocess.run([rustc, "--edition=2021", "--cap-lints=allow", "-Coverflow-checks=on", "-o",
                    str(folder / "plain"), str(folder / "plain.rs")], check=True)
    lines = subprocess.run([folder / "plain"], capture_output=True, text=True,
                           check=True).stdout.splitlines()
    return [None if line == "panic" else [int(part) for part in line.strip("()").split(",")]
            for line in lines]


def claim(name: str, subject: Function, postcondition: str) -> str:
    given = ", ".join(f"{parameter} == {argument}"
                      for (parameter, _), argument in zip(subject.parameters, subject.arguments))
    text = (f"{header(name, subject, '(result: ({}))')} requires {given}, ensures {postcondition}, "
            f"{{ {subject.body} }}")
    return text.replace(GHOST, "").replace(END, "")


def proved(verusc: list[str], claims: list[str], folder: Path) -> list[bool]:
    """Each claim has a line to itself."""
    prelude = "use vstd::prelude::*; verus! {" + PRELUDE.replace(GHOST, "").replace(END, "")
    path = folder / "verus.rs"
    path.write_text("\n".join([prelude, *claims, "}"]))
    run = subprocess.run([*verusc, "--crate-type=lib", "--error-format=json", "--no-cache",
                          "--multiple-errors=1", str(path)], capture_output=True, text=True,
                         check=False)
    if run.returncode not in (0, 1):
        sys.exit(f"verusc ended with status {run.returncode}:\n{run.stderr[-2000:]}")
    verdicts = [True] * len(claims)
    for line in run.stderr.splitlines():
        diagnostic = json.loads(line)
        if diagnostic["level"] != "error" or diagnostic["message"].startswith("aborting"):
            continue
        position = max((span["line_start"] for span in diagnostic["spans"]
                        if span["file_name"] == str(path)), default=0) - prelude.count("\n") - 2
        if diagnostic["kind"] != "verification" or position < 0:
            sys.exit(f"verusc reported another kind of error:\n{diagnostic['rendered']}")
        verdicts[position] = False
    return verdicts


def compare(verusc: list[str], rustc: str, functions: list[Function], folder: Path) -> Counter[str]:
    counts: Counter[str] = Counter()
    false_claims, true_claims = [], []
    for number, (subject, outcome) in enumerate(zip(functions, execute(rustc, functions, folder))):
        counts["panicked" if outcome is None else "returned"] += 1
        if outcome is None:
            false_claims.append(claim(f"panics{number}", subject, "true"))
            continue
        value = "(" + ", ".join(map(literal, outcome, subject.result_types)) + ")"
        false_claims.append(claim(f"differs{number}", subject, f"result != {value}"))
        true_claims.append(claim(f"agrees{number}", subject, f"result == {value}"))
    verdicts = proved(verusc, false_claims + true_claims, folder)
    for text, is_proved in zip(false_claims, verdicts):
        if is_proved:
            counts["disagreed"] += 1
            print(f"wrongly proved:\n    {text}")
    counts["proved"] = sum(verdicts[len(false_claims):])
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--verusc", default="build/verusc")
    parser.add_argument("--rustc", default="rustc")
    parser.add_argument("--solver", default="z3")
    parser.add_argument("--count", type=int, default=100, help="how many functions to try")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for start in range(0, options.count, FUNCTIONS_PER_FILE):
            numbers = range(start, min(start + FUNCTIONS_PER_FILE, options.count))
            functions = [function(options.seed, number) for number in numbers]
            counts += compare([options.verusc, f"--solver={options.solver}"], options.rustc,
                              functions, Path(folder))
    print(f"{counts['panicked']} functions panicked; {counts['returned']} returned, and the result "
          f"of {counts['proved']} was proved; {counts['disagreed']} disagreements")
    return int(counts["disagreed"] > 0 or counts["proved"] == 0)


if __name__ == "__main__":
    sys.exit(main())
