// An item hides a glob, a block hides its module, and anything hides the prelude.
use vstd::prelude::*;

verus! {

mod low {
    pub open spec fn level() -> int { 1 }
}

use low::*;

spec fn level() -> int { 2 }

enum Option { None, Other }

proof fn outer() {
    assert(level() == 2);
    assert(low::level() == 1);
    {
        use low::level;
        assert(level() == 1);
    }
    assert(Option::Other !is None);
    assert(level() == 1); //~ verification: assertion failed
}

mod primitive {
    use std::u8;

    fn still_a_type(x: u8) {
        assert(x <= u8::MAX);
    }
}

} // verus!

fn main() {}
