// Neither an early return nor the proof of an assertion hides a recursive call.
use vstd::prelude::*;

verus! {

proof fn by_return(n: nat)
    ensures false,
    decreases n,
{
    return by_return(n); //~ verification: termination
}

proof fn by_assertion(n: nat)
    ensures false,
    decreases n,
{
    assert(false) by {
        by_assertion(n); //~ verification: termination
    }
}

}
