"""`--dump-smt` and `verusc replay`."""

import hashlib
import json
import os
import subprocess

from harness import FIBONACCI, SOLVERS, VerusCase


class Dumps(VerusCase):
    def contents(self, folder: str) -> dict[str, bytes]:
        return {file.name: file.read_bytes() for file in (self.folder / folder).iterdir()}

    def test_plain_solvers_prove_each_file(self) -> None:
        self.verusc("--dump-smt=dump", FIBONACCI)
        self.assertIn("compute_fibonacci.smt2", self.contents("dump"))
        for file in (self.folder / "dump").glob("*.smt2"):
            for solver in SOLVERS:
                run = subprocess.run([solver, file], capture_output=True, text=True, timeout=120,
                                     check=False)
                self.assertEqual(run.stdout + run.stderr, "unsat\n", f"{solver} {file.name}")

    def test_two_dumps_are_identical(self) -> None:
        self.verusc("--dump-smt=first", "-j1", FIBONACCI)
        self.verusc("--dump-smt=second/nested", "-j3", FIBONACCI)
        self.assertEqual(self.contents("first"), self.contents("second/nested"))

    def test_a_dump_replaces_only_an_earlier_dump(self) -> None:
        self.verusc("--dump-smt=dump", FIBONACCI)
        self.write("dump/notes.txt", "mine")
        self.verusc("--dump-smt=dump", self.crate("proof fn é(x: int) { assert(x == x); }"))
        self.assertEqual(sorted(self.contents("dump")), ["__.smt2", "manifest.json", "notes.txt"])

    def test_a_folder_that_cannot_be_made_is_named(self) -> None:
        self.verusc("--dump-smt", self.write("file", ""), FIBONACCI, status=2, says="`file`")

    def test_replay_needs_no_source(self) -> None:
        crate = self.crate("proof fn right(x: int) { assert(x == x); }\n"
                           "proof fn wrong(x: int) { assert(x == x); assert(x == 0); }")
        self.verusc("--no-verify", "--dump-smt=dump", crate)
        (self.folder / crate).unlink()
        for solver in SOLVERS:
            run = self.verusc("replay", f"--solver={solver}", "dump", status=1, says="goal!1")
            self.assertIn("1 verified, 1 errors", run.stdout)

    def test_replay_names_what_was_tampered_with(self) -> None:
        self.verusc("--dump-smt=dump", FIBONACCI)
        self.verusc("replay", "dump", says=" 0 errors")
        changed = self.folder / "dump/never_falls.smt2"
        changed.write_text(changed.read_text().replace("; ", ";;", 1))
        (self.folder / "dump/main.smt2").rename(self.folder / "dump/extra.smt2")
        errors = self.verusc("replay", "dump", status=1).stderr
        self.assertIn("`dump/never_falls.smt2` has changed", errors)
        self.assertIn("`dump/main.smt2` is missing", errors)
        self.assertIn("`dump/extra.smt2` was added", errors)

    def test_replay_checks_the_manifest(self) -> None:
        self.verusc("replay", ".", status=2, says="is not a dump")
        self.verusc("--dump-smt=dump", FIBONACCI)
        manifest = self.folder / "dump/manifest.json"
        original = manifest.read_text()
        manifest.write_text(original.replace('"required": true', '"required": false', 1))
        self.verusc("replay", "dump", status=1, says="`dump/manifest.json` has changed")
        manifest.write_text(original.replace('"format": 1', '"format": 2'))
        self.verusc("replay", "dump", status=2, says="is in format 2, and this verusc reads format 1")
        manifest.write_bytes(("\ufeff" + original.replace("\n", "\r\n")).encode())
        self.verusc("replay", "dump")
        manifest.write_bytes(original.encode("utf-16"))
        self.verusc("replay", "dump", status=2, says="it is in UTF-16")
        manifest.unlink()
        os.mkfifo(manifest)
        self.verusc("replay", "dump", status=2, says="it is not a plain file")

    def test_replay_says_when_a_dump_is_partial(self) -> None:
        self.verusc("--no-verify", "--dump-smt=dump", "--verify-function=main", FIBONACCI)
        self.verusc("replay", "dump", says="covers only a part")
        self.verusc("--no-verify", "--dump-smt=dump", FIBONACCI)
        self.assertNotIn("part", self.verusc("replay", "dump").stdout)

    def test_replay_passes_on_no_command_but_declarations_and_assertions(self) -> None:
        self.verusc("--no-verify", "--dump-smt=dump", "--verify-function=main", FIBONACCI)
        query, manifest = self.folder / "dump/main.smt2", self.folder / "dump/manifest.json"
        original, contents = query.read_text(), json.loads(manifest.read_text())
        for command, status in [("(assert true) ; \"|", 0), ("(exit)", 1), ("; \r(exit)", 1),
                                ('(set-option :regular-output-channel "written")', 1),
                                ("(assert |(|)(exit)(assert |)|)", 1), ("(assert (and", 1)]:
            query.write_text(original.replace("(check-sat)", f"{command}\n(check-sat)"))
            contents["queries"][0]["sha256"] = hashlib.sha256(query.read_bytes()).hexdigest()
            del contents["sha256"]
            canonical = json.dumps(contents, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
            contents["sha256"] = hashlib.sha256(f"{canonical}\n".encode()).hexdigest()
            manifest.write_text(json.dumps(contents))
            self.verusc("replay", "dump", status=status, says="is not a query" if status else "")

    def test_names_and_paths_stay_text(self) -> None:
        crate = self.crate("struct Int { r#let: bool }\n"
                           "spec fn and(not: Int, größe: int) -> bool { not.r#let || größe > 0 }\n"
                           "proof fn push(ite: Int) { assert(forall|par: int| par > 0 ==> and(ite, par)); }",
                           'a\n(assert false)\r|".rs')
        self.verusc("--dump-smt=dump", crate)
        self.assertNotIn("\n(assert false)", (self.folder / "dump/push.smt2").read_text())
        for solver in SOLVERS:
            self.verusc("replay", f"--solver={solver}", "dump")
