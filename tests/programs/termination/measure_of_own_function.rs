// A measure may call its own function: it must then decrease whatever that function is.
use vstd::prelude::*;

verus! {

spec fn sum(n: nat) -> nat
    decreases sum(0) + n,
{
    if n == 0 { 0 } else { n + sum((n - 1) as nat) }
}

spec fn liar(n: nat) -> bool
    decreases if liar(n) { 1nat } else { 0nat },
{
    !liar(n) //~ verification: could not prove termination
}

}
