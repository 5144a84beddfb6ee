"""The benchmarks. They need a machine that is otherwise idle, and fail if a target is missed.

    ./dev bench [small] [paper] [rustc] [scaling]   by default, all four
    ./dev bench crate CRATE_ROOT.rs [OPTIONS]       any crate that verifies
"""

import json
import sys
import tempfile
from pathlib import Path

import generate
from measure import (BENCH, FIBONACCI, VERUSC, at_least, at_most, output_of, report_of,
                     side_by_side)
from paper import paper_table

Z3_ENVIRONMENT = "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=67108864"


def write(file: Path, text: str) -> str:
    file.write_text(text)
    return str(file)


def small_proofs(folder: Path) -> list[bool]:
    why3 = ["why3", "-C", str(folder / "why3.conf")]
    output_of(*why3, "config", "detect")
    results = []
    for name in ("fibonacci", "search", "sort"):
        stem = BENCH / "proofs" / name
        program = FIBONACCI if name == "fibonacci" else f"{stem}.rs"
        print(name)
        times = side_by_side(7, {
            "Why3 with z3": [*why3, "prove", "-t", "60", "-P", "z3", f"{stem}.mlw"],
            "Dafny with z3": ["dafny", "/compile:0", f"{stem}.dfy"],
            "verusc with z3": [VERUSC, "--no-cache", "--solver=z3", program],
            "verusc with cvc5": [VERUSC, "--no-cache", "--solver=cvc5", program],
            "verusc from its cache": [VERUSC, f"--cache-dir={folder}", program],
        })
        results += [at_least(f"times as fast as {tool}",
                             times[f"{tool} with z3"] / times["verusc with z3"], 10)
                    for tool in ("Why3", "Dafny")]
        results.append(at_most("peak memory of verusc's own process, in MB",
                               report_of("--no-cache", program)["peak-memory-kb"] / 1024, 30))
    return results


def times_faster_than_rustc(folder: Path, rounds: int, program: str, *options: str) -> float:
    erased = write(folder / "erased.rs", output_of(VERUSC, "--emit=rust", program))
    times = side_by_side(rounds, {
        "rustc --emit=metadata": ["rustc", "--edition=2021", "--crate-type=lib", "--emit=metadata",
                                  "--cap-lints=allow", f"--out-dir={folder}", erased],
        "verusc": [VERUSC, *options, program],
    })
    return times["rustc --emit=metadata"] / times["verusc"]


def against_rustc(folder: Path) -> list[bool]:
    print(f"fibonacci, fully verified, beside {output_of('rustc', '--version').strip()}")
    small = at_least("times as fast", times_faster_than_rustc(folder, 15, FIBONACCI, "--no-cache"), 1)
    print("100,000 lines, with --stop-after=checks")
    program = write(folder / "large.rs", generate.large_crate(100_000))
    return [small, at_least("times as fast",
                            times_faster_than_rustc(folder, 3, program, "--stop-after=checks"), 5)]


def own_costs(folder: Path, text: str) -> dict[str, float]:
    """The least of three runs, with a solver that proves anything at once."""
    solver = {"command": ["stdbuf", "-oL", "sed", "-nE", "-e", r's/^\(check-sat\)$/unsat/p', "-e",
                          r's/^\(get-info :version\)$/(:version "0")/p', "-e",
                          r's/^\(echo "(.*)"\)$/\1/p'],
              "provers": {"default": {"trials": [{"reset": False}]}}}
    arguments = ["--no-cache", "--solver", write(folder / "yes.yaml", json.dumps(solver)),
                 write(folder / "scaled.rs", text)]
    reports = [report_of(*arguments) for _ in range(3)]
    return {"time of the checks": min(report["passes"]["checks"] for report in reports),
            "own time": min(report["own-cpu"] for report in reports),
            "own memory": min(report["peak-memory-kb"] for report in reports)}


def scaling(folder: Path) -> list[bool]:
    families = {f"{shape}: 1,000 statements in one function, then 10,000":
                [generate.long_function(shape, size) for size in (1_000, 10_000)]
                for shape in generate.STATEMENTS}
    families["5,000 lines of functions, then 50,000"] = [generate.large_crate(size)
                                                         for size in (5_000, 50_000)]
    results = []
    for title, texts in families.items():
        print(title)
        small, large = (own_costs(folder, text) for text in texts)
        results += [at_most(f"growth of {name}, from {small[name]:.0f} to {large[name]:.0f}",
                            large[name] / small[name], 12) for name in small]
    return results


def whole_crate(folder: Path, arguments: list[str]) -> list[bool]:
    log = folder / "commands.smt2"
    recorder = {"extend": "z3", "path-variable": "",
                "command": ["sh", "-c", 'tee -a "$0" | z3 -smt2 -in', str(log)]}
    output_of(VERUSC, "--no-cache", "-j1", "--solver", write(folder / "recorder.yaml", json.dumps(recorder)),
              *arguments)
    report = report_of(f"--cache-dir={folder}", "--solver=z3", *arguments)
    verusc = [VERUSC, "--solver=z3", *arguments]
    print(" ".join(arguments))
    times = side_by_side(1, {
        "z3 on the same commands": ["env", Z3_ENVIRONMENT, "z3", str(log)],
        "one solver": [*verusc, "--no-cache", "-j1"],
        "two solvers": [*verusc, "--no-cache", "-j2"],
        "from the cache": [*verusc, f"--cache-dir={folder}"],
    })
    return [
        at_most("verusc's own share of the CPU time, in %",
                100 * report["own-cpu"] / (report["own-cpu"] + report["solver-cpu"]), 10),
        at_most("one solver, against z3 alone", times["one solver"] / times["z3 on the same commands"], 1.25),
        at_least("times as fast with two solvers", times["one solver"] / times["two solvers"], 1.7),
        at_least("times as fast from the cache", times["one solver"] / times["from the cache"], 10),
        at_most("peak memory of verusc's own process, in MB", report["peak-memory-kb"] / 1024, 300),
    ]


def main(arguments: list[str]) -> int:
    benchmarks = {"small": small_proofs, "paper": paper_table, "rustc": against_rustc,
                  "scaling": scaling}
    with tempfile.TemporaryDirectory() as folder:
        if len(arguments) > 1 and arguments[0] == "crate":
            results = whole_crate(Path(folder), arguments[1:])
        elif set(arguments) <= set(benchmarks):
            results = [result for name in arguments or benchmarks
                       for result in benchmarks[name](Path(folder))]
        else:
            sys.exit(__doc__)
    print(f"{sum(results)} of {len(results)} targets met")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
