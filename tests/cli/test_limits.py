"""The limits of docs/limits.md on reading and expanding a crate."""

from harness import VerusCase

MANY = 200_000


class Limits(VerusCase):
    def refuses(self, source: str, message: str) -> None:
        self.verusc("--error-format=short", self.write("crate.rs", source), status=1, says=message)

    def test_absurd_nesting_is_refused(self) -> None:
        for name, items in [
            ("parentheses", f"spec fn f() -> int {{ {'(' * MANY}1{')' * MANY} }}"),
            ("negations", f"spec fn f() -> bool {{ {'!' * MANY}true }}"),
            ("sum", f"spec fn f(x: int) -> int {{ x{' + x' * MANY} }}"),
            ("conjunction", f"spec fn f(x: bool) -> bool {{ x{' && x' * MANY} }}"),
            ("methods", f"spec fn f(x: Seq<int>) -> Seq<int> {{ x{'.reverse()' * MANY} }}"),
            ("else if", f"spec fn f(x: bool) -> int {{ {'if x { 1 } else ' * MANY}{{ 0 }} }}"),
            ("references", f"fn f(x: {'&' * 5000}u8) {{}}"),
            ("arguments", f"fn f(x: {'Box<' * MANY}u8{'>' * MANY}) {{}}"),
            ("pattern", f"fn f({'&' * 5000}x: u8) {{}}"),
            ("modules", f"{'mod m {' * MANY}{'}' * MANY}"),
            ("fewer modules", f"{'mod m {' * 505}{'}' * 505}"),
            ("functions in sums", f"{'fn f() { ({' * 100}{('})' + ' + 1' * 300 + '; }') * 100}"),
            ("imports", f"use {'a::{' * 100}b{'}' * 100};"),
            ("attributes", f"{'#[inline] ' * MANY} fn f() {{}}"),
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
                self.refuses(f"macro_rules! m {{ {rule} }} m!({call});", message)

    def test_modules_that_macros_nest_are_counted(self) -> None:
        self.refuses(f"macro_rules! m {{ () => {{ {'mod m {' * 50} m!(); {'}' * 50} }} }} m!();",
                     "nested too deeply")

    def test_long_literals_count_for_their_size(self) -> None:
        self.refuses(f"""macro_rules! m {{ ($($t:tt)*) => {{ m!($($t)* $($t)*); }} }}
                         m!("{'x' * 1_000_000}");""", "too much code")

    def test_derives_count_as_macros_do(self) -> None:
        self.refuses(f"""macro_rules! m {{
            () => {{ #[derive(Clone, Debug, Hash, PartialEq, PartialOrd)] struct S; }};
            (x $($t:tt)*) => {{ mod a {{ m!($($t)*); }} mod b {{ m!($($t)*); }} }}
        }} m!({'x ' * 14});""", "too much code")

    def test_long_chain_of_imports_is_no_burden(self) -> None:
        chain = "".join(f"use A{i} as A{i + 1};" for i in range(20_000))
        self.verusc("--stop-after=checks", self.crate(f"struct A0; {chain} fn f(a: A20000) {{}}"))

    def test_slow_matching_is_stopped(self) -> None:
        rules = "($($t:ident)* !) => {};" * 1000
        self.refuses(f"macro_rules! m {{ {rules} }} m!({'x ' * 10_000});", "takes too long")

    def test_huge_number_is_refused(self) -> None:
        self.refuses(f"verus! {{ const N: u8 = {'9' * 5_000_000}; }}", "more than 10000 digits")

    def test_too_many_tokens_are_refused(self) -> None:
        self.refuses(";" * 4_100_000, "too many tokens")

    def test_huge_files_are_refused(self) -> None:
        with (self.folder / "huge.rs").open("wb") as huge:
            huge.truncate(1 << 30)
        self.refuses("mod huge;", "the limit of 64 MiB")
        self.refuses('verus! { fn f() { include_bytes!("huge.rs"); } }', "too large")
        self.verusc("huge.rs", status=1, says="the limit of 64 MiB")

    def test_files_that_multiply_are_stopped(self) -> None:
        for level in range(40):
            self.write(f"{level}.rs", f'#[path = "{level + 1}.rs"] mod a;'
                                      f'#[path = "{level + 1}.rs"] mod b;')
        self.write("40.rs", "")
        self.refuses('#[path = "0.rs"] mod top;', "more than 10000 files")
        self.refuses('include!("crate.rs");', "recursion limit")

    def test_endless_operation_is_refused(self) -> None:
        self.refuses(f"""state_machine! {{ M {{ fields {{ }}
            transition! {{ t() {{ {'if true { } else ' * MANY} {{ }} }} }} }} }}""",
                     "more than 500 statements")
