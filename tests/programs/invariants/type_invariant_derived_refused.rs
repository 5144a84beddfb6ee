// Derived code is not verified, so it may not build a value that has an invariant.
use vstd::prelude::*;

verus! {

#[derive(Default)] //~ unsupported: deriving `Default`
struct Positive(u8);

#[verifier::type_invariant]
spec fn is_positive(number: Positive) -> bool { number.0 > 0 }

}
