// flags: --smoke
// Dead branches and proofs by contradiction within a function are no cause for a warning.
use vstd::prelude::*;

verus! {

fn count_down(mut level: u8) -> (steps: u8)
    requires level < 10,
{
    if level > 20 {
        return 0;
    }
    while level > 0
        invariant level < 10,
        decreases level,
    {
        level -= 1;
    }
    level
}

axiom fn plausible(n: int)
    requires n > 1,
    ensures n * n > n;

}
