// Two impls cannot prove each other through lemmas about their traits.
use vstd::prelude::*;

verus! {

trait Left { spec fn left() -> bool; proof fn absurd() ensures false; }

trait Right {
    spec fn right() -> bool;

    proof fn absurd() ensures false;
}

broadcast proof fn any_left<T: Left>() ensures #[trigger] T::left() != T::left() { T::absurd() }

broadcast proof fn any_right<T: Right>() ensures #[trigger] T::right() != T::right() { T::absurd() }

impl Left for u8 {
    spec fn left() -> bool { true }

    proof fn absurd() {
        broadcast use any_right;
        assert(!<u8 as Right>::right()); //~ verification: assertion failed
    }
}

impl Right for u8 {
    spec fn right() -> bool { true }

    proof fn absurd() {
        broadcast use any_left;
        assert(!<u8 as Left>::left());
    }
}

}
