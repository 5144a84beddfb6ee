// A prophetic value may be spoken of, and passed to lemmas.
use vstd::prelude::*;

verus! {

#[verifier::prophetic]
spec fn ends_even(number: &mut u8) -> bool {
    *final(number) % 2 == 0
}

proof fn either_way(claim: bool)
    ensures claim || !claim,
{
}

fn clear(number: &mut u8)
    ensures ends_even(old(number)),
{
    proof {
        either_way(ends_even(number));
    }
    *number = 0;
}

}
