"""Source files as people save them, and the limits past which a crate is refused."""

from harness import VerusCase

WRONG = """use vstd::prelude::*;
verus! {
proof fn größe(länge: int) {
    /* naïve 漢字 */ assert(länge > 0);
}
}
"""


class SavedFiles(VerusCase):
    def report_of(self, contents: bytes, name: str = "crate.rs") -> str:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(contents)
        run = self.verusc("--error-format=short", name, status=1, says="assertion failed")
        return run.stderr.replace(name, "crate.rs")

    def test_variants_give_the_same_report(self) -> None:
        clean = self.report_of(WRONG.encode())
        self.assertIn("crate.rs:4:27: error: assertion failed", clean)
        for name, contents in [
            ("byte-order mark", b"\xef\xbb\xbf" + WRONG.encode()),
            ("CRLF", WRONG.replace("\n", "\r\n").encode()),
            ("no final newline", WRONG.rstrip().encode()),
            ("tabs", WRONG.replace("    /*", "\t\t\t\t/*").encode()),
        ]:
            with self.subTest(name):
                self.assertEqual(self.report_of(contents), clean)
        self.assertEqual(self.report_of(WRONG.encode(), "a folder/a crate.rs"), clean)

    def test_shebang_is_skipped(self) -> None:
        shebang = b"#!/usr/bin/env verusc '\n"
        self.assertIn("crate.rs:5:27", self.report_of(shebang + WRONG.encode()))

    def test_caret_stands_under_the_expression(self) -> None:
        lines = self.verusc(self.write("crate.rs", WRONG), status=1).stderr.splitlines()
        source = next(line for line in lines if "assert(" in line)
        carets = lines[lines.index(source) + 1]
        wide_characters = 2
        self.assertEqual(carets.index("^"), source.index("länge >") + wide_characters)


class ModuleFiles(VerusCase):
    def test_files_are_found_as_rustc_finds_them(self) -> None:
        value = "use vstd::prelude::*; verus! { pub open spec fn value() -> int { %d } }"
        self.write("flat.rs", "pub mod below; #[path = \"beside.rs\"] pub mod stated;")
        self.write("flat/below.rs", value % 1)
        self.write("beside.rs", value % 2)
        self.write("nested/mod.rs", "pub mod inline { pub mod deep; }")
        self.write("nested/inline/deep.rs", value % 3)
        root = self.crate("""mod flat; mod nested; #[cfg(any())] mod absent;
            proof fn all() ensures
                flat::below::value() + flat::stated::value() == nested::inline::deep::value() {}""")
        self.verusc(root, says="1 verified, 0 errors")

    def test_problems_are_named(self) -> None:
        self.write("twice.rs", "")
        self.write("twice/mod.rs", "")
        for item, message in [("mod absent;", "E0583"), ("mod twice;", "E0761"),
                              ('#[path = "crate.rs"] mod again;', "circular modules"),
                              ('#[path = "twice"] mod folder;', "couldn't read")]:
            with self.subTest(item):
                self.verusc(self.write("crate.rs", item), status=1, says=message)


class Limits(VerusCase):
    def test_absurd_nesting_is_refused(self) -> None:
        many = 200_000
        for name, items in [
            ("parentheses", f"spec fn f() -> int {{ {'(' * many}1{')' * many} }}"),
            ("negations", f"spec fn f() -> bool {{ {'!' * many}true }}"),
            ("sum", f"spec fn f(x: int) -> int {{ x{' + x' * many} }}"),
            ("conjunction", f"spec fn f(x: bool) -> bool {{ x{' && x' * many} }}"),
            ("methods", f"spec fn f(x: Seq<int>) -> Seq<int> {{ x{'.reverse()' * many} }}"),
            ("else if", f"spec fn f(x: bool) -> int {{ {'if x { 1 } else ' * many}{{ 0 }} }}"),
            ("references", f"fn f(x: {'&' * 5000}u8) {{}}"),
            ("arguments", f"fn f(x: {'Box<' * many}u8{'>' * many}) {{}}"),
            ("pattern", f"fn f({'&' * 5000}x: u8) {{}}"),
            ("imports", f"use {'a::{' * 100}b{'}' * 100};"),
            ("attributes", f"{'#[inline] ' * many} fn f() {{}}"),
        ]:
            with self.subTest(name):
                self.verusc("--error-format=short", self.crate(items), status=1,
                            says="nested too deeply")

    def test_large_programs_are_not(self) -> None:
        self.verusc("--stop-after=checks", self.crate(f"""
            spec fn sum(x: int) -> int {{ x{' + x' * 5000} }}
            spec fn cases(x: int) -> int {{ {'if x == 0 { 1 } else ' * 2000}{{ 0 }} }}
            spec fn nested() -> int {{ {'(' * 400}1{')' * 400} }}"""))

    def test_runaway_macros_are_stopped(self) -> None:
        for rule, message in [
            ("() => { m!(); }", "recursion limit"),
            ("() => { m!(); m!(); }", "recursion limit"),
            ("($($t:tt)*) => { m!($($t)* $($t)* x); }", "too much code"),
            ("() => {}; (x $($t:tt)*) => { m!($($t)*); m!($($t)*); }", "too much code"),
        ]:
            call = "x " * 40 if rule.startswith("() => {};") else ""
            with self.subTest(rule):
                source = self.write("crate.rs", f"macro_rules! m {{ {rule} }} m!({call});")
                self.verusc("--error-format=short", source, status=1, says=message)
