"""The benchmarks: a small proof beside the same one in Why3, and the growth of the checks' time.

Times are medians of wall-clock time, so run this on a machine that is otherwise idle. It fails if a
figure misses its target.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

BENCH = Path(__file__).resolve().parent
FIBONACCI = str(BENCH.parent.parent / "examples/fibonacci.rs")
VERUSC = os.environ.get("VERUSC", "build/verusc")

ROUNDS = 11
LEAST_SPEEDUP = 8
MOST_MEGABYTES = 30
SIZES = (1_000, 10_000)
MOST_GROWTH = 15  # for ten times the statements; a quadratic pass would show 100

# Groups of five statements, to be repeated in one function.
SHAPES = {
    "moves": "let a{n} = Token(x); let b{n} = a{n}; let c{n} = (b{n}, x); let d{n} = c{n}.0; eat(d{n});",
    "borrows": "let mut a{n} = x; let b{n} = &mut a{n}; *b{n} = x; let c{n} = &a{n}; x = *c{n};",
    "branches": "let a{n} = Token(x); let mut b{n} = x; if x > 1 {{ eat(a{n}); }} else {{ b{n} = 0; }}",
    "loops": "let mut a{n} = x; while a{n} > 0 decreases a{n} {{ let b{n} = &mut a{n}; *b{n} = 0; }} x = a{n};",
}


def output_of(command: list[str]) -> str:
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{run.stdout}{run.stderr}")
    return run.stdout


def seconds_of(command: list[str]) -> float:
    start = time.perf_counter()
    output_of(command)
    return time.perf_counter() - start


def times_of(*arguments: str) -> Any:
    """A process inherits the peak memory of its parent, so a small shell starts this one."""
    command = ["sh", "-c", '"$@"; exit', "sh", VERUSC, "--no-cache", "--time", "--output-json"]
    return json.loads(output_of([*command, *arguments]))["times-ms"]


def judge(figure: str, target: str, is_met: bool) -> bool:
    print(f"  {figure:58} {target}: {'met' if is_met else 'MISSED'}")
    return is_met


def against_why3(folder: Path) -> bool:
    why3 = ["why3", "-C", str(folder / "why3.conf")]
    output_of([*why3, "config", "detect"])
    commands = {
        "Why3 with z3": [*why3, "prove", "-P", "z3", str(BENCH / "fibonacci.mlw")],
        "verusc with z3": [VERUSC, "--no-cache", "--solver=z3", FIBONACCI],
        "verusc with cvc5": [VERUSC, "--no-cache", "--solver=cvc5", FIBONACCI],
        "verusc, from its cache": [VERUSC, f"--cache-dir={folder}", FIBONACCI],
        "verusc, checks only": [VERUSC, "--no-verify", FIBONACCI],
    }
    rounds = [{name: seconds_of(command) for name, command in commands.items()}
              for _ in range(ROUNDS)]
    medians = {name: statistics.median(times[name] for times in rounds) for name in commands}
    print("examples/fibonacci.rs")
    for name, seconds in medians.items():
        print(f"  {name:24} {seconds * 1000:7.1f} ms")
    speedup = medians["Why3 with z3"] / medians["verusc with z3"]
    megabytes = times_of(FIBONACCI)["peak-memory-kb"] / 1024
    return all([judge(f"verusc is {speedup:.1f} times as fast as Why3", f"at least {LEAST_SPEEDUP}",
                      speedup >= LEAST_SPEEDUP),
                judge(f"its own process peaks at {megabytes:.1f} MB", f"under {MOST_MEGABYTES}",
                      megabytes < MOST_MEGABYTES)])


def checking_milliseconds(folder: Path, shape: str, statements: int) -> float:
    body = "\n".join(shape.format(n=n) for n in range(statements // 5))
    program = folder / "long.rs"
    program.write_text("use vstd::prelude::*;\nverus! {\nstruct Token(u64);\nfn eat(t: Token) {}\n"
                       f"fn long(mut x: u64) {{\n{body}\n}}\n}}\n")
    return float(statistics.median(times_of("--stop-after=checks", str(program))["passes"]["checks"]
                                   for _ in range(5)))


def scaling(folder: Path) -> bool:
    print(f"the checks on one function of {SIZES[0]} statements, and of {SIZES[1]}")
    results = []
    for name, shape in SHAPES.items():
        small, large = (checking_milliseconds(folder, shape, size) for size in SIZES)
        results.append(judge(f"{name:10} {small:8.1f} ms {large:8.1f} ms {large / small:6.1f} times",
                             f"at most {MOST_GROWTH}", large / small <= MOST_GROWTH))
    return all(results)


def main() -> int:
    benchmarks: dict[str, Callable[[Path], bool]] = {"why3": against_why3, "scaling": scaling}
    names = sys.argv[1:] or list(benchmarks)
    if not set(names) <= set(benchmarks):
        sys.exit(f"the benchmarks are: {', '.join(benchmarks)}")
    with tempfile.TemporaryDirectory() as folder:
        return 0 if all([benchmarks[name](Path(folder)) for name in names]) else 1


if __name__ == "__main__":
    sys.exit(main())
