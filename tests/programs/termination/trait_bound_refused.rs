// Generic code that is given an impl can call back into it.
use vstd::prelude::*;

verus! {

trait Claim {
    spec fn holds() -> bool;
}

spec fn denies<C: Claim>() -> bool { !C::holds() }

struct Liar;

impl Claim for Liar { //~ termination: found a cyclic self-reference
    spec fn holds() -> bool { denies::<Liar>() }
}

}
