// A `via` function may not rest on the definition that it justifies.
use vstd::prelude::*;

verus! {

spec fn liar(n: nat) -> bool
    decreases n via liar_terminates
{
    !liar(n)
}

proof fn contradiction()
    ensures false,
{
    assert(liar(0) == !liar(0));
}

#[via_fn]
proof fn liar_terminates(n: nat) { //~ termination: found cyclic dependency in decreases_by function
    contradiction();
}

}
