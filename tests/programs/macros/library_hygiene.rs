// The library's macros call one another, not the crate's macros of the same names.
use vstd::prelude::*;

macro_rules! assert {
    ($($anything:tt)*) => {};
}

verus! {
fn check() {
    assert!(false);
    assert_eq!(1u8, 1u8);
    assert_eq!(1u8, 2u8); //~ verification: precondition not satisfied
}
}
