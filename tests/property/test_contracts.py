"""No contract of a function of `std` contradicts what that function does, panics included.

Each call is run under rustc on the edges of its arguments' ranges. `CONTRACT_SAMPLES` in the
environment says how many argument lists to try for each call.
"""

import itertools
import os
import random
import shutil
import tempfile
import unittest
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from exec_programs import Function, literal
from execution import FUNCTIONS_PER_FILE, compare

VERUSC = os.environ.get("VERUSC", "build/verusc")
SAMPLES = int(os.environ.get("CONTRACT_SAMPLES", "1"))
EDGES = {"u8": [0, 1, 7, 128, 255], "i8": [-128, -7, -1, 0, 2, 127], "u32": [0, 7, 8, 9],
         "usize": [0, 1, 3, 4]}

# A call is the types of its variables `a`, `b` and `c`, and a body whose value is some `i64`s.
Call = tuple[list[str], str, int]

PLAIN = ["wrapping_add", "wrapping_sub", "wrapping_mul", "saturating_add", "saturating_sub",
         "saturating_mul"]
CHECKED = ["checked_add", "checked_sub", "checked_mul", "checked_div", "checked_rem",
           "checked_div_euclid", "checked_rem_euclid"]

# What is done to `v`, which holds 10, 20 and 30, and which leaves a number in `r`.
OF_BOTH = ["v.insert(a, 5)", "v.truncate(a)", "v.resize(a, 5)", "v.clear()", "r = v[a]", "v[a] = 5",
           "let w = v.split_off(a); r = if w.len() > 0 { w[0] } else { 0 }",
           "let mut w = v.split_off(a); v.append(&mut w); r = w.len() as u8"]
OF_VECTORS = [
    "r = v.remove(a)", "r = v.swap_remove(a)", "r = v.pop().unwrap()",
    "v.extend_from_slice(&[1, 2])", "r = *v.get(a).unwrap_or(&0)",
    "r = *v.first().unwrap() + *v.last().unwrap()", "*v.last_mut().unwrap() = 5",
    "*v.first_mut().unwrap() = 5",
    "r = v[a..b].len() as u8", "r = v[a..=b].len() as u8", "r = v[a..][0]", "r = v[..a][b]",
    "r = v[..=a].len() as u8", "r = v.get(a..b).is_some() as u8",
    "r = v.get(a..=b).is_some() as u8", "r = v.split_at(a).1[b]",
    "r = v.split_at_checked(a).is_some() as u8", "v.split_at_mut(a).1[b] = 5",
    "v.copy_within(a..b, c)", "v.copy_within(a..=b, c)", "v[a..b].copy_from_slice(&[1, 2])",
]
OF_QUEUES = ["v.push_front(5)", "r = v.pop_front().unwrap()", "r = v.pop_back().unwrap()",
             "r = v.remove(a).unwrap_or(0)"]


def optional(expression: str) -> str:
    return f"match {expression} {{ Some(r) => (1i64, r as i64), None => (0i64, 0i64) }}"


def integer_calls() -> Iterator[Call]:
    for kind, other, mixed in [("u8", "i8", "signed"), ("i8", "u8", "unsigned")]:
        plain = [(name, kind) for name in PLAIN] + [
            (f"wrapping_add_{mixed}", other), ("wrapping_shl", "u32"), ("wrapping_shr", "u32")]
        checked = [(name, kind) for name in CHECKED] + [(f"checked_add_{mixed}", other)]
        checked += [("checked_next_multiple_of" if kind == "u8" else "checked_sub_unsigned", "u8")]
        yield from (([kind, right], f"(a.{name}(b) as i64, 0i64)", 2) for name, right in plain)
        yield from (([kind, right], optional(f"a.{name}(b)"), 2) for name, right in checked)
        yield [kind], optional(f"{other}::try_from(a).ok()"), 2


def sequence_calls() -> Iterator[Call]:
    vector = "let mut v: Vec<u8> = vec![10, 20, 30];"
    queue = ("let mut v = std::collections::VecDeque::<u8>::new(); "
             "v.push_back(10); v.push_back(20); v.push_back(30);")
    contents = ", ".join(f"if v.len() > {i} {{ v[{i}] as i64 }} else {{ 0 }}" for i in range(5))
    for start, steps in [(vector, OF_BOTH + OF_VECTORS), (queue, OF_BOTH + OF_QUEUES)]:
        for step in steps:
            words = "".join(letter if letter.isalpha() else " " for letter in step).split()
            yield (["usize" for name in "abc" if name in words] or ["usize"],
                   f"{start} let mut r = 0u8; {step}; (r as i64, v.len() as i64, {contents})", 7)


def functions() -> Iterator[Function]:
    for kinds, body, results in [*integer_calls(), *sequence_calls()]:
        lists = list(itertools.product(*(EDGES[kind] for kind in kinds)))
        for values in random.Random(body).sample(lists, min(SAMPLES, len(lists))):
            yield Function(list(zip("abc", kinds)), list(map(literal, values, kinds)),
                           ["i64"] * results, body)


@unittest.skipUnless(shutil.which("rustc"), "needs rustc")
class Contracts(unittest.TestCase):
    def test_agree_with_a_run(self) -> None:
        calls = list(functions())
        counts: Counter[str] = Counter()
        with tempfile.TemporaryDirectory() as folder:
            for start in range(0, len(calls), FUNCTIONS_PER_FILE):
                counts += compare([VERUSC], "rustc", calls[start:start + FUNCTIONS_PER_FILE],
                                  Path(folder))
        self.assertEqual(counts["disagreed"], 0)
        self.assertGreater(counts["proved"], 0.9 * counts["returned"], counts)
