"""Each axiom of Seq, Set, Map and Multiset holds of a concrete model, for all small values.

The elements are 0, 1 and OTHERS, which stands for infinitely many more: a set that has it is
infinite. Quantifiers range over all three, and an axiom's own parameters over the first two.
"""

import itertools
import unittest
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from specification import Axiom, Scope, axioms_in

LIBRARY = Path(__file__).resolve().parents[2] / "stdlib"
OTHERS = 2
ELEMENTS = (0, 1)
UNIVERSE = (*ELEMENTS, OTHERS)
INTEGERS = range(-1, 4)
MISSING = 7  # what an index out of range, or a key that is absent, gives


@dataclass(frozen=True)
class Seq:
    items: tuple[int, ...]

    @staticmethod
    def empty() -> "Seq":
        return Seq(())

    @staticmethod
    def new(length: int, element: Callable[[int], int]) -> "Seq":
        return Seq(tuple(map(element, range(length))))

    def len(self) -> int:
        return len(self.items)

    def index(self, i: int) -> int:
        return self.items[i] if 0 <= i < self.len() else MISSING

    def push(self, last: int) -> "Seq":
        return Seq((*self.items, last))

    def update(self, at: int, element: int) -> "Seq":
        return Seq.new(self.len(), lambda i: element if i == at else self.items[i])

    def subrange(self, start: int, end: int) -> "Seq":
        return Seq(self.items[start:end])

    def __add__(self, more: "Seq") -> "Seq":
        return Seq(self.items + more.items)


@dataclass(frozen=True)
class Set:
    members: frozenset[int]

    @staticmethod
    def empty() -> "Set":
        return Set(frozenset())

    @staticmethod
    def new(member: Callable[[int], bool]) -> "Set":
        return Set(frozenset(filter(member, UNIVERSE)))

    def contains(self, x: int) -> bool:
        return x in self.members

    def finite(self) -> bool:
        return OTHERS not in self.members

    def len(self) -> int:
        return len(self.members) if self.finite() else 0

    def insert(self, x: int) -> "Set":
        return Set(self.members | {x})

    def union(self, other: "Set") -> "Set":
        return Set(self.members | other.members)

    def subset_of(self, other: "Set") -> bool:
        return self.members <= other.members

    def to_iset(self) -> "Set":
        return self

    def mk_map(self, value: Callable[[int], int]) -> "Map":
        return Map(tuple((key, value(key)) for key in sorted(self.members)))


@dataclass(frozen=True)
class Map:
    entries: tuple[tuple[int, int], ...]

    @staticmethod
    def new(keys: Set, value: Callable[[int], int]) -> "Map":
        return keys.mk_map(value)

    def dom(self) -> Set:
        return Set(frozenset(dict(self.entries)))

    def contains_key(self, key: int) -> bool:
        return self.dom().contains(key)

    def index(self, key: int) -> int:
        return dict(self.entries).get(key, MISSING)


@dataclass(frozen=True)
class Multiset:
    counts: tuple[int, ...]  # of each of ELEMENTS

    @staticmethod
    def singleton(x: int) -> "Multiset":
        return Multiset(tuple(int(x == element) for element in ELEMENTS))

    @staticmethod
    def from_map(counts: Map) -> "Multiset":
        return Multiset(tuple(dict(counts.entries).get(element, 0) for element in ELEMENTS))

    def count(self, x: int) -> int:
        return self.counts[x] if x in ELEMENTS else 0

    def len(self) -> int:
        return sum(self.counts)

    def dom(self) -> Set:
        return Set.new(lambda x: self.count(x) > 0)

    def add(self, other: "Multiset") -> "Multiset":
        return Multiset(tuple(a + b for a, b in zip(self.counts, other.counts)))


def height(value: Any) -> int:
    """Elements are lowest, and a collection stands above any that is shorter."""
    if isinstance(value, Seq):
        return 1 + value.len()
    return 1 if isinstance(value, Map) else 0


def functions(results: Iterable[Any]) -> list[Callable[[int], Any]]:
    def looking_up(table: tuple[Any, ...]) -> Callable[[int], Any]:
        return lambda x: table[x % len(UNIVERSE)]

    return [looking_up(table) for table in itertools.product(results, repeat=len(UNIVERSE))]


SEQS = [Seq(items) for size in range(4) for items in itertools.product(ELEMENTS, repeat=size)]
SETS = [Set.new(member) for member in functions((False, True))]
MULTISETS = [Multiset(counts) for counts in itertools.product(range(3), repeat=len(ELEMENTS))]

VALUES: dict[str, Iterable[Any]] = {
    "A": ELEMENTS, "K": ELEMENTS, "V": ELEMENTS, "int": INTEGERS, "nat": range(4),
    "spec_fn(int) -> A": functions(ELEMENTS),
    "spec_fn(K) -> V": functions(ELEMENTS),
    "spec_fn(A) -> bool": functions((False, True)),
    "Seq": SEQS,
    "ISet": SETS,
    "Set": [s for s in SETS if s.finite()],
    "Map": {s.mk_map(value) for s in SETS for value in functions(ELEMENTS)},
    "Multiset": MULTISETS,
    "Self": MULTISETS,
}

NAMES: Scope = {
    "Seq": Seq, "ISet": Set, "Map": Map, "Multiset": Multiset, "height": height,
    "restricted": lambda s: s if s.finite() else Set.empty(),
    "missing": lambda: MISSING,
    "vstd": SimpleNamespace(pervasive=SimpleNamespace(trigger=lambda value: True)),
}

FILES = ["vstd/seq.rs", "vstd/iset.rs", "vstd/set/finite.rs", "macros/map_core.rs", "vstd/imap.rs",
         "vstd/map/finite.rs", "vstd/multiset.rs", "vstd/multiset/counts.rs"]


def read(source: str) -> list[Axiom]:
    return axioms_in(source, lambda kind: INTEGERS if kind == "int" else UNIVERSE)


def outcomes(axiom: Axiom) -> set[bool]:
    """What the conclusion comes to, wherever the premise holds."""
    choices = itertools.product(*(VALUES[kind] for kind in axiom.parameters.values()))
    scopes = ({**NAMES, **dict(zip(axiom.parameters, values))} for values in choices)
    return {axiom.conclusion(scope) for scope in scopes if axiom.premise(scope)}


class Axioms(unittest.TestCase):
    def test_hold_of_the_model(self) -> None:
        for file in FILES:
            axioms = read((LIBRARY / file).read_text())
            self.assertTrue(axioms, file)
            for axiom in axioms:
                with self.subTest(file=file, axiom=axiom.name):
                    self.assertEqual(outcomes(axiom), {True})

    def test_a_missing_guard_is_caught(self) -> None:
        wrong = read("""
            axiom fn unguarded_index<A>(s: Seq<A>, i: int, x: A) ensures s.update(i, x)[i] == x;
            axiom fn unguarded_size<A>(s: ISet<A>, x: A)
                ensures !s.contains(x) ==> s.insert(x).len() == s.len() + 1;
        """)
        self.assertEqual([outcomes(axiom) for axiom in wrong], [{True, False}] * 2)
