"""Name resolution against rustc's, on seeded trees of modules, imports and globs.

Each case ends in one path to a constant. Where rustc accepts the case, verusc must accept it and find
the same constant.
"""

import json
import os
import random
import re
import subprocess
from dataclasses import dataclass, field

from harness import VerusCase

CASES = 200
FIRST_SEED = int(os.environ.get("SEED", "0"))
MODULES = ("M", "N", "O")
CONSTANTS = ("A", "B")
VISIBILITIES = ("pub ", "pub ", "pub ", "pub(super) ", "pub(crate) ", "")


@dataclass
class Module:
    path: tuple[str, ...]
    items: list[str] = field(default_factory=list)
    children: list["Module"] = field(default_factory=list)

    def text(self) -> str:
        return " ".join(self.items).format(*(child.text() for child in self.children))


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.modules: list[Module] = []
        self.root = self.module(())

    def module(self, path: tuple[str, ...]) -> Module:
        module = Module(path)
        self.modules.append(module)
        for name in CONSTANTS:
            if self.random.random() < 0.4:
                value = 10 * len(self.modules) + CONSTANTS.index(name)
                module.items.append(f"{self.visibility()}const {name}: usize = {value};")
        for name in MODULES:
            if self.random.random() < (0.8, 0.25, 0)[len(path)]:
                module.items.append(f"{self.visibility()}mod {name} {{{{ {{}} }}}}")
                module.children.append(self.module((*path, name)))
        return module

    def visibility(self) -> str:
        return self.random.choice(VISIBILITIES)

    def route(self, start: Module) -> list[str]:
        """The way to some module: mostly a true one, and sometimes one that only imports make."""
        if self.random.random() < 0.15:
            return [self.random.choice(MODULES)]
        goal = self.random.choice(self.modules).path
        shared = len(os.path.commonprefix([list(start.path), list(goal)]))
        up = ["super"] * (len(start.path) - shared)
        return up + list(goal[shared:]) or ["self"]

    def add_import(self) -> None:
        module = self.random.choice(self.modules)
        route = self.route(module)
        form = self.random.random()
        if form < 0.7:
            tail = "::*"
        elif form < 0.85:
            tail = f"::{self.random.choice(CONSTANTS)} as {self.random.choice(CONSTANTS)}"
        else:
            tail = f"::{self.random.choice(MODULES)} as {self.random.choice(MODULES)}"
        if route != ["self"]:
            module.items.append(f"{self.visibility()}use {'::'.join(route)}{tail};")

    def case(self) -> str:
        for _ in range(self.random.randint(1, 5)):
            self.add_import()
        user = self.random.choice(self.modules)
        route = self.route(user) if self.random.random() < 0.5 else []
        path = "::".join([*route, self.random.choice(CONSTANTS)])
        user.items.append(f"fn probe(x: [u8; {path}]) -> [u8; {path}] {{{{ x }}}}")
        return self.root.text()


def errors_by_line(output: str) -> dict[int, str]:
    found: dict[int, str] = {}
    for line in output.splitlines():
        diagnostic = json.loads(line)
        for span in diagnostic.get("spans", []) if diagnostic.get("level") == "error" else []:
            if span["is_primary"]:
                found.setdefault(span["line_start"] - 1, diagnostic["rendered"])
    return found


class NameResolution(VerusCase):
    maxDiff = None

    def errors(self, command: list[str], lines: list[str]) -> dict[int, str]:
        self.write("cases.rs", "\n".join(lines))
        run = subprocess.run([*command, "--crate-type=lib", "--error-format=json", "cases.rs"],
                             cwd=self.folder, capture_output=True, text=True, check=False)
        self.assertIn(run.returncode, (0, 1), run.stderr)
        return errors_by_line(run.stderr)

    def test_agrees_with_rustc(self) -> None:
        rustc = [self.environment.get("RUSTC", "rustc"), "--edition=2021", "--emit=metadata",
                 "-Awarnings"]
        verusc = [self.program, "--stop-after=types", "--no-external-by-default"]
        cases = [f"mod case{seed} {{ {Generator(seed).case()} }}"
                 for seed in range(FIRST_SEED, FIRST_SEED + CASES)]

        # One kind of error can hide another from rustc.
        valid = list(cases)
        while refused := self.errors(rustc, valid):
            valid = ["" if line in refused else case for line, case in enumerate(valid)]
        self.assertGreater(sum(map(bool, valid)), CASES // 10)
        self.assertEqual([valid[line] for line in self.errors(verusc, valid)][:3], [])
        refused = self.errors(verusc, cases)
        lenient = [case for line, case in enumerate(cases) if not valid[line] and line not in refused]
        self.assertLess(len(lenient), CASES // 50, lenient[:3])

        # No constant is 0, so each compiler now says which length it found.
        probing = [re.sub(r"-> \[u8; [\w:]+\]", "-> [u8; 0]", case) for case in valid]
        lengths = [{line: re.findall(r"(?:found one with|found `\[u8;)\D*(\d+)", message)[0]
                    for line, message in self.errors(command, probing).items()}
                   for command in (rustc, verusc)]
        self.assertEqual(len(lengths[0]), sum(map(bool, valid)))
        differing = [valid[line] for line in lengths[0] if lengths[0][line] != lengths[1].get(line)]
        self.assertEqual(differing[:3], [])
