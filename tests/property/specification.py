"""Reads axioms from the library's source and evaluates them on Python values.

It knows only as much of Verus as the axioms of the collections use.
"""

import operator
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

Scope = dict[str, Any]
Meaning = Callable[[Scope], Any]

TOKEN = re.compile(r"=~~=|=~=|==>|[=!<>]=|=>|&&|\|\||::|\w+|\S")
IGNORED = re.compile(r"//[^\n]*|#!\[trigger(?:[^\[\]]|\[[^\]]*\])*\]|#\[trigger\]|::<[\w, ]*>|\$")
AXIOM = re.compile(r"axiom fn (\w+)(?:<[\w, ]*>)?\((.*?)\)\s+(?:requires(.*?))?ensures(.*?);", re.S)
PARAMETER = re.compile(r"(self)|(\w+): (spec_fn\(\w+\) -> \w+|\w+)(?:<[\w, ]*>)?")

COMPARISONS = {"==": operator.eq, "=~=": operator.eq, "=~~=": operator.eq, "!=": operator.ne,
               "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
SUMS = {"+": operator.add, "-": operator.sub}


@dataclass(frozen=True)
class Axiom:
    name: str
    parameters: dict[str, str]  # each with the head of its type
    premise: Meaning
    conclusion: Meaning


class Parser:
    """Turns text into a function of the variables. `domain` gives what a quantifier ranges over."""

    def __init__(self, text: str, domain: Callable[[str], Iterable[Any]]) -> None:
        self.tokens: list[str] = [*TOKEN.findall(text), ""]
        self.domain = domain

    def accept(self, token: str) -> bool:
        found = self.tokens[0] == token
        if found:
            self.tokens.pop(0)
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise SyntaxError(f"expected `{token}` before `{' '.join(self.tokens)}`")

    def list_until(self, end: str) -> list[Meaning]:
        items = []
        while not self.accept(end):
            items.append(self.implication())
            self.accept(",")
        return items

    def clauses(self) -> Meaning:
        parts = self.list_until("")
        return lambda scope: all(part(scope) for part in parts)

    def implication(self) -> Meaning:
        premise = self.conjunction()
        if not self.accept("==>"):
            return premise
        conclusion = self.implication()
        return lambda scope: not premise(scope) or conclusion(scope)

    def conjunction(self) -> Meaning:
        left = self.chain()
        if not self.accept("&&"):
            return left
        right = self.conjunction()
        return lambda scope: left(scope) and right(scope)

    def chain(self) -> Meaning:
        operands, tests = [self.sum()], []
        while self.tokens[0] in COMPARISONS:
            tests.append(COMPARISONS[self.tokens.pop(0)])
            operands.append(self.sum())
        if not tests:
            return operands[0]
        return lambda scope: all(test(left(scope), right(scope))
                                 for test, left, right in zip(tests, operands, operands[1:]))

    def sum(self) -> Meaning:
        total = self.postfix()
        while self.tokens[0] in SUMS:
            total = applied(SUMS[self.tokens.pop(0)], total, self.postfix())
        return total

    def postfix(self) -> Meaning:
        value = self.primary()
        while True:
            if self.accept(".") or self.accept("::"):
                value = applied(operator.attrgetter(self.tokens.pop(0)), value)
            elif self.accept("("):
                value = applied(lambda f, *arguments: f(*arguments), value, *self.list_until(")"))
            elif self.accept("["):
                value = applied(lambda whole, i: whole.index(i), value, *self.list_until("]"))
            else:
                return value

    def primary(self) -> Meaning:
        token = self.tokens.pop(0)
        if token == "(":
            return self.list_until(")")[0]
        if token == "!":
            return applied(operator.not_, self.postfix())
        if token in ("forall", "exists"):
            return self.quantifier(all if token == "forall" else any)
        if token == "decreases_to":
            return self.decreases_to()
        if token.isdigit():
            return lambda scope: int(token)
        return lambda scope: scope[token]

    def quantifier(self, combine: Callable[[Iterable[bool]], bool]) -> Meaning:
        _, name, _, kind, _ = (self.tokens.pop(0) for _ in range(5))
        body = self.implication()
        return lambda scope: combine(body({**scope, name: value}) for value in self.domain(kind))

    def decreases_to(self) -> Meaning:
        self.expect("!")
        self.expect("(")
        whole = self.implication()
        self.expect("=>")
        part = self.list_until(")")[0]
        return lambda scope: scope["height"](whole(scope)) > scope["height"](part(scope))


def applied(function: Callable[..., Any], *arguments: Meaning) -> Meaning:
    return lambda scope: function(*(argument(scope) for argument in arguments))


def axioms_in(source: str, domain: Callable[[str], Iterable[Any]]) -> list[Axiom]:
    text = IGNORED.sub("", source)
    axioms = [Axiom(name,
                    {this or variable: kind or "Self"
                     for this, variable, kind in PARAMETER.findall(parameters)},
                    Parser(premise, domain).clauses(), Parser(conclusion, domain).clauses())
              for name, parameters, premise, conclusion in AXIOM.findall(text)]
    if len(axioms) != text.count("axiom fn"):
        raise SyntaxError("an axiom has a form that is not understood")
    return axioms
