"""The evaluator, the integer encoding and the bit-vector encoding agree on integer expressions.

Each expression is drawn with values for its variables, and Python works out what it is worth. Every
prover must refuse to show that it is worth anything else. Each must also show that it is worth that
much, except that the integer encoding knows nothing of bits or of casts that truncate.
"""

import json
import operator
import os
import random
import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

VERUSC = os.environ.get("VERUSC", "build/verusc")
SEED = int(os.environ.get("SEED", "1"))
COUNT = int(os.environ.get("COUNT", "30"))  # expressions for each solver and word size

Operation = Callable[[int, int], int]

ARITHMETIC: dict[str, tuple[str, Operation]] = {
    "+": ("add", operator.add),
    "-": ("sub", operator.sub),
    "*": ("mul", operator.mul),
}
BITWISE: dict[str, Operation] = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
SHIFTS: dict[str, Operation] = {"<<": operator.lshift, ">>": operator.rshift}
COMPARISONS: dict[str, Operation] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


@dataclass(frozen=True)
class Type:
    name: str
    bits: int  # 0 for `int` and `nat`
    signed: bool

    def truncate(self, value: int) -> int:
        if self.bits == 0:
            return value
        least = -(1 << self.bits - 1) if self.signed else 0
        return (value - least) % (1 << self.bits) + least


INT = Type("int", 0, True)
NAT = Type("nat", 0, False)


@dataclass
class Expression:
    text: str
    value: int


class Drawing:
    """One expression, with its variables."""

    def __init__(self, chance: random.Random, word_bits: int) -> None:
        self.chance = chance
        widths = {str(bits): bits for bits in (8, 16, 32, 64, 128)} | {"size": word_bits}
        self.types = [
            Type(letter + suffix, bits, letter == "i")
            for letter in "ui"
            for suffix, bits in widths.items()
        ]
        self.variables: list[tuple[str, Type, int]] = []
        self.needs_bits = False
        self.whole = self.operation(self.any_type(), chance.randint(1, 3))

    def any_type(self) -> Type:
        return self.chance.choice([*self.types, INT, INT, INT, NAT])

    def variable(self, kind: Type, value: int) -> Expression:
        self.variables.append((f"v{len(self.variables)}", kind, value))
        return Expression(self.variables[-1][0], value)

    def expression(self, kind: Type, depth: int) -> Expression:
        if depth > 0:
            return self.operation(kind, depth)
        if kind.bits == 0:
            return self.cast(self.expression(self.chance.choice(self.types), 0), kind)
        half = 1 << kind.bits - 1
        edge = self.chance.choice([0, 1, -1, half, half - 1])
        small, large = self.chance.randint(-9, 9), self.chance.getrandbits(kind.bits)
        return self.variable(kind, kind.truncate(self.chance.choice([edge, small, large])))

    def cast(self, operand: Expression, kind: Type) -> Expression:
        if kind == NAT and operand.value < 0:
            operand = Expression(f"(-({operand.text} as int))", -operand.value)
        return self.clip(f"({operand.text} as {kind.name})", operand.value, kind)

    def clip(self, text: str, value: int, kind: Type) -> Expression:
        self.needs_bits |= kind.truncate(value) != value
        return Expression(text, kind.truncate(value))

    def operation(self, kind: Type, depth: int) -> Expression:
        forms = [self.conversion, self.exact, self.division, self.conditional]
        if kind.bits:
            forms += [self.wrapping, self.bitwise, self.shift, self.complement]
        return self.chance.choice(forms)(kind, depth - 1)

    def conversion(self, kind: Type, depth: int) -> Expression:
        return self.cast(self.expression(self.any_type(), depth), kind)

    def exact(self, kind: Type, depth: int) -> Expression:
        symbol, (_, apply) = self.chance.choice(list(ARITHMETIC.items()))
        left, right = (self.expression(self.any_type(), depth) for _ in range(2))
        text = f"({left.text} {symbol} {right.text})"
        return self.cast(Expression(text, apply(left.value, right.value)), kind)

    def division(self, kind: Type, depth: int) -> Expression:
        left, right = (self.expression(kind, depth) for _ in range(2))
        if right.value == 0:
            return left
        remainder = left.value % abs(right.value)
        symbol, value = self.chance.choice(
            [("/", (left.value - remainder) // right.value), ("%", remainder)]
        )
        return self.cast(Expression(f"({left.text} {symbol} {right.text})", value), kind)

    def conditional(self, kind: Type, depth: int) -> Expression:
        symbol, holds = self.chance.choice(list(COMPARISONS.items()))
        left, right = (self.expression(self.any_type(), 0) for _ in range(2))
        then, otherwise = (self.expression(kind, depth) for _ in range(2))
        return Expression(
            f"(if {left.text} {symbol} {right.text} {{ {then.text} }} else {{ {otherwise.text} }})",
            then.value if holds(left.value, right.value) else otherwise.value,
        )

    def wrapping(self, kind: Type, depth: int) -> Expression:
        name, apply = self.chance.choice(list(ARITHMETIC.values()))
        left, right = (self.expression(kind, depth) for _ in range(2))
        return self.clip(f"{name}({left.text}, {right.text})", apply(left.value, right.value), kind)

    def on_bits(self, text: str, value: int, kind: Type) -> Expression:
        self.needs_bits = True
        return Expression(text, kind.truncate(value))

    def bitwise(self, kind: Type, depth: int) -> Expression:
        symbol, apply = self.chance.choice(list(BITWISE.items()))
        left, right = (self.expression(kind, depth) for _ in range(2))
        text = f"({left.text} {symbol} {right.text})"
        return self.on_bits(text, apply(left.value, right.value), kind)

    def shift(self, kind: Type, depth: int) -> Expression:
        symbol, apply = self.chance.choice(list(SHIFTS.items()))
        left = self.expression(kind, depth)
        count_type = self.chance.choice([other for other in self.types if other.name != "i8"])
        count = self.variable(count_type, self.chance.randint(0, kind.bits + 2))
        text = f"({left.text} {symbol} {count.text})"
        return self.on_bits(text, apply(left.value, count.value), kind)

    def complement(self, kind: Type, depth: int) -> Expression:
        operand = self.expression(kind, depth)
        return self.on_bits(f"(!{operand.text})", ~operand.value, kind)


def literal(value: int) -> str:
    """An `int` of any size, from literals that fit in 64 bits."""
    high, low = divmod(abs(value), 1 << 63)
    text = f"({literal(high)} * {1 << 63}int + {low}int)" if high else f"{low}int"
    return f"(-{text})" if value < 0 else text


def claims(drawing: Drawing) -> list[tuple[str, bool]]:
    """Functions without their names, each with whether it must verify."""
    variables = drawing.variables
    params = ", ".join(f"{name}: {kind.name}" for name, kind, _ in variables)
    values = ", ".join(f"{name} == {literal(value)}" for name, _, value in variables)
    lets = " ".join(f"let {name} = {literal(v)} as {kind.name};" for name, kind, v in variables)
    functions = []
    for relation, is_true in (("==", True), ("!=", False)):
        claim = f"{drawing.whole.text} {relation} {literal(drawing.whole.value)}"
        functions.append((f"() {{ assert({{ {lets} {claim} }}) by (compute_only); }}", is_true))
        for prover in ("bit_vector", "nonlinear_arith"):
            if prover == "bit_vector" or not is_true or not drawing.needs_bits:
                header = f"({params}) by ({prover}) requires {values} ensures {claim}"
                functions.append((header + " {}", is_true))
    return functions


def disagreements(solver: str, word_bits: int) -> list[str]:
    chance = random.Random(f"{SEED} {solver} {word_bits}")
    header = ["use vstd::prelude::*;", "verus! {", f"global size_of usize == {word_bits // 8};"]
    functions = [claim for _ in range(COUNT) for claim in claims(Drawing(chance, word_bits))]
    lines = header + [f"proof fn f{i}{text}" for i, (text, _) in enumerate(functions)] + ["}"]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "drawn.rs")
        path.write_text("\n".join(lines) + "\n")
        command = [VERUSC, f"--solver={solver}", "--error-format=json", "--no-cache", str(path)]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode not in (0, 1):
        return [f"exit status {run.returncode}: {run.stderr}"]

    refused = set()
    for diagnostic in map(json.loads, run.stderr.splitlines()):
        if diagnostic["level"] == "error" and diagnostic["spans"]:
            if diagnostic["kind"] != "verification":
                return [diagnostic["rendered"]]
            refused.add(diagnostic["spans"][0]["line_start"] - len(header) - 1)
    return [
        f"{'not proved' if is_true else 'WRONGLY PROVED'} with {word_bits}-bit words: {text}"
        for i, (text, is_true) in enumerate(functions)
        if (i in refused) == is_true
    ]


class IntegerSemantics(unittest.TestCase):
    def test_the_provers_agree(self) -> None:
        for solver in filter(shutil.which, ("z3", "cvc5")):
            for word_bits in (32, 64):
                with self.subTest(solver=solver, word_bits=word_bits):
                    problems = disagreements(solver, word_bits)
                    self.assertFalse(problems, "\n".join(problems))
