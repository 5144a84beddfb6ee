"""Source files as people save them, and the further files that a crate reads."""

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

    def test_other_forms_are_refused_by_name(self) -> None:
        for contents, message in [
            (WRONG.encode("utf-16"), "UTF-16"),
            (WRONG.encode("utf-16-be"), "UTF-16"),
            (WRONG.encode("latin-1", "replace"), "line 3 is not valid UTF-8"),
            (("// first\n" + WRONG).replace("\n", "\r").encode(), "CR alone"),
            (WRONG.replace("proof fn", "proof\u00a0fn").encode(), "token: \\u{a0}"),
            (WRONG.replace("(länge >", "(la\u0308nge >").encode(), "composed form"),
        ]:
            with self.subTest(message):
                (self.folder / "crate.rs").write_bytes(contents)
                self.verusc("crate.rs", status=1, says=message)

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


class IncludedFiles(VerusCase):
    def test_code_and_data_are_found_beside_the_file_that_names_them(self) -> None:
        self.write("part/items.rs", 'verus! { pub const SIZE: u8 = include!("size.txt"); }')
        self.write("part/size.txt", "3")
        (self.folder / "text.txt").write_bytes('é"\r\n'.encode())
        (self.folder / "data.bin").write_bytes(b"\0\xff")
        for length, status in [(4, 0), (3, 1)]:
            self.verusc(self.crate(f"""include!("part/items.rs");
                fn check() {{
                    let text = include_str!("text.txt");
                    let data = include_bytes!("data.bin");
                    proof {{ reveal_strlit(include_str!("text.txt")); }}
                    assert(SIZE == 3 && data[1] == 255 && text@.len() == {length});
                }}"""), status=status)

    def test_environment_is_read(self) -> None:
        self.verusc(self.crate("""mod inner { use vstd::prelude::*; fn check() {
                let path = env!("PATH");
                let (found, absent) = (option_env!("PATH"), option_env!("NO_SUCH_VARIABLE"));
                assert(found == Some(path) && absent is None && module_path!() == "crate::inner");
            } }"""), says="1 verified")

    def test_problems_are_named(self) -> None:
        (self.folder / "latin.txt").write_bytes(b"caf\xe9")
        for call, message in [('include_str!("absent")', "couldn't read `absent`"),
                              ('include_str!("latin.txt")', "not valid UTF-8"),
                              ('include_str!("/dev/zero")', "not a regular file"),
                              ("include_str!(3)", "must be a string literal"),
                              ('env!("NO_SUCH_VARIABLE")', "is not defined")]:
            with self.subTest(call):
                self.verusc(self.crate(f"fn f() {{ {call}; }}"), status=1, says=message)
