#!/usr/bin/env python3
"""Checks that includes follow the direction of the architecture, that no source file is too long,
and that Makefile.am lists every file of the build."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LONGEST_FILE = 800

MAY_INCLUDE = {
    "support": "",
    "frontend": "support",
    "modecheck": "support frontend",
    "smtlib": "support",
    "vcgen": "support frontend modecheck smtlib",
    "solvers": "support smtlib",
    "driver": "support frontend modecheck smtlib vcgen solvers",
}


def files_under(folder: str, *suffixes: str) -> list[Path]:
    return sorted(file.relative_to(ROOT) for file in (ROOT / folder).rglob("*")
                  if file.suffix in suffixes)


def check_source(file: Path) -> Iterator[str]:
    folder = file.parts[0]
    lines = (ROOT / file).read_text().splitlines()
    if len(lines) > LONGEST_FILE and file.suffix in (".c", ".h"):
        yield f"{file}: more than {LONGEST_FILE} lines"
    for number, line in enumerate(lines, 1):
        included = re.match(r'#include "([^/"]*)', line)
        if included and included.group(1) not in [folder, *MAY_INCLUDE[folder].split()]:
            yield f"{file}:{number}: {folder}/ may not include from {included.group(1)}"


def problems() -> Iterator[str]:
    sources = [file for folder in MAY_INCLUDE
               for file in files_under(folder, ".c", ".h", ".y", ".l")]
    for file in sources:
        yield from check_source(file)
    listed = set((ROOT / "Makefile.am").read_text().split())
    for file in [*sources, *files_under("stdlib", ".rs"), *files_under("solvers", ".yaml"),
                 *files_under("tests/unit", ".c", ".h")]:
        if str(file) not in listed:
            yield f"{file}: not listed in Makefile.am"


if __name__ == "__main__":
    sys.exit("\n".join(problems()) or 0)
