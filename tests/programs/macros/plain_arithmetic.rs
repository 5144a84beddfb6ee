// `verus!` does not rewrite what the crate's macros make, so their arithmetic keeps Rust's types.
use vstd::prelude::*;

macro_rules! successor { ($x:expr) => { $x + 1 }; }

verus! {

spec fn next(x: u8) -> u8 { successor!(x) }

proof fn clips(x: u8) {
    assert(x < 255 ==> next(x) == x + 1);
    assert(next(x) == x + 1); //~ verification: assertion failed
}

}
