// A function's definition is not available while it is shown to terminate.
use vstd::prelude::*;

verus! {

spec fn liar(n: nat) -> bool
    decreases n,
{
    !liar(n) //~ verification: termination
}

}
