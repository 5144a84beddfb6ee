"""Programs that would mean something else without their ghost code are not compiled."""

from harness import VerusCase


class ChangedMeaning(VerusCase):
    def test_wrong_layout_is_caught_by_rustc(self) -> None:
        crate = self.crate("struct Wide(u64); global layout Wide is size == 4; fn main() {}")
        self.verusc("--compile", crate, status=1, says="does not have the layout that was assumed")

    def test_number_with_two_types_is_refused(self) -> None:
        crate = self.crate("""macro_rules! zero { ($name:ident) => { let $name = 0; } }
            proof fn wants(small: u8, large: u64) {}
            fn f() { zero!(small); zero!(large); proof { wants(small, large); } }""")
        self.verusc("--emit=rust", crate, status=1, says="two types in one function")

    def test_impls_for_two_ghost_types_are_refused(self) -> None:
        crate = self.crate("""trait Numbered { fn number() -> u8; }
            impl Numbered for int { fn number() -> u8 { 1 } }
            impl Numbered for nat { fn number() -> u8 { 2 } }""")
        self.verusc("--emit=rust", crate, status=1, says="two ghost types")

    def test_odd_items_in_unverified_code_are_left_to_rustc(self) -> None:
        source = self.write(
            "crate.rs", 'extern "C" { type Opaque; } type Loop = Loop; fn f() { use {*}; }')
        self.assertIn("type Opaque;", self.verusc("--emit=rust", source).stdout)
