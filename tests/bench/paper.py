"""The table of the Verus paper, for our own versions of its twelve programs."""

import re
from collections import Counter
from pathlib import Path

from measure import BENCH, VERUSC, seconds_of

# The seconds that the paper reports, for its own programs and on its own hardware.
PAPER_SECONDS = {
    "allocator_pages": 0.1,
    "xor_list": 5.03,
    "fibonacci": 2.19,
    "vector": 2.34,
    "interner": 3.22,
    "memoize": 2.28,
    "pcell": 2.21,
    "pptr": 2.2,
    "inv_cell": 2.24,
    "fifo_queue": 4.58,
    "rc": 3.51,
    "rwlock": 4.44,
}

CLAUSE = re.compile(r"(requires|ensures|returns|recommends|invariant\w*|decreases|opens_invariants)\b")
OPENERS = {
    "spec": re.compile(r".*\bspec fn\b|\w*state_machine!|(pub )?ghost (struct|enum)\b"),
    "proof": re.compile(r".*\bproof fn\b|proof \{|assert\b|let (ghost|tracked)\b|#\[inductive"
                        r"|(pub )?tracked (struct|enum)\b"),
}


def lines_by_mode(file: Path) -> Counter[str]:
    """Counts lines of code by how they start, or by the ghost construct that they stand in."""
    counts: Counter[str] = Counter()
    around: list[tuple[str, int]] = []  # each open construct, and the depth at which it started
    depth, in_clause = 0, False
    for line in (line.split("//")[0].strip() for line in file.read_text().splitlines()):
        if not line:
            continue
        around += [(mode, depth) for mode, opener in OPENERS.items() if opener.match(line)][:1]
        in_clause = bool(CLAUSE.match(line)) or (in_clause and line != "{")
        counts["spec" if in_clause else around[-1][0] if around else "exec"] += 1
        depth += sum(map(line.count, "{([")) - sum(map(line.count, "})]"))
        if around and depth <= around[-1][1] and line[-1] in ";}":
            around.pop()
    return counts


def paper_table(_: Path) -> list[bool]:
    print(f"{'the examples':18} {'spec':>5} {'proof':>5} {'exec':>5} {'z3':>8} {'cvc5':>8} {'paper':>8}")
    for name, reported in PAPER_SECONDS.items():
        file = BENCH.parent.parent / f"examples/{name}.rs"
        lines = lines_by_mode(file)
        times = [seconds_of(VERUSC, "--no-cache", f"--solver={solver}", str(file))
                 for solver in ("z3", "cvc5")]
        print(f"  {name:16}", *(f"{lines[mode]:5}" for mode in ("spec", "proof", "exec")),
              *(f"{seconds:6.2f} s" for seconds in (*times, reported)), flush=True)
    return []
