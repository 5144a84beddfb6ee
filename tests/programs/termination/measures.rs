// Recursion, mutual recursion and loops, each with a measure.
use vstd::prelude::*;

verus! {

spec fn is_even(n: nat) -> bool
    decreases n,
{
    n == 0 || is_odd((n - 1) as nat)
}

spec fn is_odd(n: nat) -> bool
    decreases n,
{
    n != 0 && is_even((n - 1) as nat)
}

fn drain(mut level: u8) {
    while level > 0
        decreases level,
    {
        level -= 1;
    }
}

#[verifier::exec_allows_no_decreases_clause]
fn serve() {
    loop {}
}

}
