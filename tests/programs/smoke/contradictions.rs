// flags: --smoke
// Each of these verifies, and says nothing.
use vstd::prelude::*;

verus! {

uninterp spec fn size(n: int) -> nat;

broadcast axiom fn negative_size(n: int) //~ warning: trusted contract of this function is contradictory
    ensures #[trigger] size(n) < 0;

fn impossible(n: u8) //~ warning: preconditions of this function contradict
    requires n > 9, n < 5,
    ensures false,
{
}

proof fn by_axiom() //~ warning: end of this function cannot be reached
    ensures false,
{
    broadcast use negative_size;
    assert(size(0) < 0);
}

fn dead_loop(mut n: u8) {
    if n > 200 && n < 100 {
        while n > 0 //~ warning: its invariants are contradictory
            invariant n > 200, n < 100,
            decreases n,
        {
            n -= 1;
        }
    }
}

}
