"""Running commands side by side, and holding figures against their targets."""

import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

BENCH = Path(__file__).resolve().parent
FIBONACCI = str(BENCH.parent.parent / "examples/fibonacci.rs")
VERUSC = os.environ.get("VERUSC", "build/verusc")


def output_of(*command: str) -> str:
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{run.stdout}{run.stderr}")
    return run.stdout


def seconds_of(*command: str) -> float:
    start = time.perf_counter()
    output_of(*command)
    return time.perf_counter() - start


def side_by_side(rounds: int, commands: dict[str, list[str]]) -> dict[str, float]:
    """Prints and returns each command's median wall-clock time. The commands take turns."""
    times = [{name: seconds_of(*command) for name, command in commands.items()}
             for _ in range(rounds)]
    medians = {name: statistics.median(one[name] for one in times) for name in commands}
    for name, seconds in medians.items():
        print(f"  {name:36} {seconds * 1000:10.1f} ms", flush=True)
    return medians


def report_of(*arguments: str) -> Any:
    """What `--time` says. A process inherits its parent's peak memory, so a small shell starts it."""
    command = ["sh", "-c", '"$@"; exit', "sh", VERUSC, "--time", "--output-json"]
    return json.loads(output_of(*command, *arguments))["times-ms"]


def judge(what: str, figure: float, target: str, is_met: bool) -> bool:
    print(f"  {what:56} {figure:8.2f}   {target}: {'met' if is_met else 'MISSED'}", flush=True)
    return is_met


def at_least(what: str, figure: float, target: float) -> bool:
    return judge(what, figure, f"at least {target:g}", figure >= target)


def at_most(what: str, figure: float, target: float) -> bool:
    return judge(what, figure, f"at most {target:g}", figure <= target)
