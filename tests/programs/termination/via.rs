// A `via` function proves the step that the solver misses.
use vstd::prelude::*;

verus! {

#[verifier::opaque]
spec fn half(n: nat) -> nat { n / 2 }

spec fn bits(n: nat) -> nat
    decreases n via bits_terminates
{
    if n == 0 { 0 } else { 1 + bits(half(n)) }
}

#[via_fn]
proof fn bits_terminates(n: nat) {
    reveal(half);
}

}
