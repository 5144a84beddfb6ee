"""`by (integer_ring)` on seeded random ideals.

A combination of the hypotheses must be proved. Every hypothesis is made to hold at one point, and
the same claim with one added is false there, so that must not be.
"""

import json
import os
import random
import subprocess
import tempfile
import unittest
from math import prod
from pathlib import Path

VARIABLES = "abcd"
LEMMAS = 30


def polynomial(generator: random.Random, point: dict[str, int]) -> tuple[str, int]:
    """Its text, and its value at the point."""
    summands = [(generator.choice([-6, -2, -1, 1, 1, 3, 4]),
                 generator.choices(VARIABLES, k=generator.randint(1, 2)))
                for _ in range(generator.randint(1, 3))]
    text = " + ".join(" * ".join([f"({number})", *factors]) for number, factors in summands)
    return f"({text})", sum(number * prod(map(point.__getitem__, factors)) for number, factors in summands)


def twins(number: int) -> tuple[str, str]:
    generator = random.Random(number)
    point = {name: generator.randint(-3, 3) for name in VARIABLES}
    zeros = ["({} - ({}))".format(*polynomial(generator, point)) for _ in range(generator.randint(1, 3))]
    combination = " + ".join(f"{polynomial(generator, point)[0]} * {zero}" for zero in zeros)
    modulus = generator.choice(["", " % m", " % 12"])
    header = (f"({', '.join(f'{name}: int' for name in VARIABLES + 'm')}) by (integer_ring) "
              f"requires m != 0, {', '.join(f'{zero}{modulus} == 0' for zero in zeros)}")
    return (f"proof fn holds{number}{header} ensures ({combination}){modulus} == 0 {{}}",
            f"proof fn fails{number}{header} ensures ({combination} + 1){modulus} == 0 {{}}")


def unproved(solver: str, lemmas: list[str]) -> set[str]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "ring.rs")
        path.write_text("\n".join(["use vstd::prelude::*; verus! {", *lemmas, "}"]))
        run = subprocess.run([os.environ["VERUSC"], f"--solver={solver}", "--crate-type=lib",
                              "--error-format=json", "--no-cache", str(path)],
                             capture_output=True, text=True, check=False)
    assert run.returncode in (0, 1), run.stderr
    return {lemmas[span["line_start"] - 2] for line in run.stderr.splitlines()
            for span in json.loads(line)["spans"]}


class IntegerRing(unittest.TestCase):
    def test_members_are_proved(self) -> None:
        for solver in ("z3", "cvc5"):
            self.assertEqual(unproved(solver, [twins(number)[0] for number in range(LEMMAS)]), set())

    def test_others_are_not(self) -> None:
        """Not with cvc5, which may search for a counterexample until its time is up."""
        lemmas = [twins(number)[1] for number in range(LEMMAS)]
        self.assertEqual(unproved("z3", lemmas), set(lemmas))
