"""`--emit rust` and `--compile`."""

import re
import subprocess

from harness import FIBONACCI, ROOT, VerusCase

PROGRAMS = sorted((ROOT / "tests/programs/erasure").glob("*.rs"))
GHOST_CODE = re.compile(r"\b(spec|proof|requires|ensures|invariant|Tracked|Seq|int|nat|verus)\b")


class Erasure(VerusCase):
    def test_programs_compile_and_run(self) -> None:
        self.assertTrue(PROGRAMS)
        for program in PROGRAMS:
            with self.subTest(program.name):
                self.verusc("--compile", "-o", "program", str(program), says="0 errors")
                subprocess.run([self.folder / "program"], check=True, timeout=60)

    def test_no_ghost_code_is_left(self) -> None:
        for program in PROGRAMS:
            with self.subTest(program.name):
                erased = self.verusc("--emit=rust", str(program)).stdout
                self.assertIsNone(GHOST_CODE.search(erased))

    def test_only_the_runtime_that_is_used_is_added(self) -> None:
        self.assertNotIn("mod vstd", self.verusc("--emit=rust", FIBONACCI).stdout)
        crate = self.crate("fn f() { vstd::pervasive::print_u64(1) }")
        erased = self.verusc("--emit=rust", crate).stdout
        self.assertEqual(re.findall(r"pub mod (\w+)", erased), ["vstd", "pervasive"])

    def test_the_whole_runtime_compiles(self) -> None:
        modules = [f'#[path = "{file}"] pub mod {file.stem};'
                   for file in sorted((ROOT / "stdlib/runtime").glob("*.rs"))]
        self.write("runtime.rs", "pub mod vstd {\n" + "\n".join(modules) + "\n}")
        subprocess.run([self.environment.get("RUSTC", "rustc"), "--edition=2021", "--emit=metadata",
                        "--crate-type=lib", "-Adead_code", "runtime.rs"], cwd=self.folder, check=True)

    def test_nothing_is_compiled_unless_it_verifies(self) -> None:
        crate = self.crate("fn main() { assert(false); }")
        self.verusc("--compile", crate, status=1, says="assertion failed")
        self.assertFalse((self.folder / "crate").exists())

    def test_errors_in_unverified_code_are_rustcs(self) -> None:
        crate = self.write("plain.rs", "use vstd::prelude::*;\nfn main() { let x: u8 = true; }")
        run = self.verusc("--compile", crate, status=1, says="rustc did not compile")
        self.assertIn("E0308", run.stderr)

    def test_the_output_never_replaces_a_source(self) -> None:
        crate = self.crate("fn main() {}", "program")
        self.verusc("--compile", crate, status=2, says="`./program`: it is a source of the crate")
        self.assertIn("fn main", (self.folder / crate).read_text())
        self.verusc("--compile", "-o", "absent/program", crate, status=2, says="cannot write in `absent/`")

    def test_missing_rustc(self) -> None:
        self.environment["RUSTC"] = "no-such-compiler"
        self.verusc("--compile", FIBONACCI, status=2, says="`no-such-compiler` was not found")

    def test_a_macro_that_print_would_change_is_refused(self) -> None:
        crate = self.crate("""fn f() -> u8 {
            let x = 1u8;
            macro_rules! first { () => { x } }
            let x = 2u8;
            first!()
        }""")
        self.verusc("--emit=rust", crate, status=1, says="also a variable where it is called")

    def test_usage(self) -> None:
        self.verusc("-o", "out", FIBONACCI, status=2, says="needs `--compile`")
        self.verusc("--emit=rust", "--stop-after=types", FIBONACCI, status=2, says="the checks")
