// A default may be called from its own impl, if it does not call back.
use vstd::prelude::*;

verus! {

trait Claim {
    spec fn holds() -> bool;

    spec fn trivial() -> bool { true }
}

impl Claim for u8 {
    spec fn holds() -> bool { Self::trivial() }
}

proof fn stands()
    ensures <u8 as Claim>::holds(),
{
}

}
