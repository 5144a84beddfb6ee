// Unless `Copy` is derived too, a derived `clone` calls each field's own.
use vstd::prelude::*;

verus! {

#[derive(Clone)] //~ unsupported: deriving `Clone`
struct Positive(u8);

impl Copy for Positive {}

#[verifier::type_invariant]
spec fn is_positive(number: Positive) -> bool { number.0 > 0 }

}
