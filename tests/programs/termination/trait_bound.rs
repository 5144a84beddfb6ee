// An impl may be given to generic code by anything that the impl does not rest on.
use vstd::prelude::*;

verus! {

trait Claim {
    spec fn holds() -> bool;
}

spec fn denies<C: Claim>() -> bool { !C::holds() }

struct Truth;

impl Claim for Truth {
    spec fn holds() -> bool { true }
}

proof fn truth_stands()
    ensures !denies::<Truth>(),
{
}

}
