// Ghost code may read exec values, and keeps its own state in ghost variables.
use vstd::prelude::*;

verus! {

proof fn doubling_grows(n: nat)
    ensures n + n >= n,
{
}

fn double(n: u8, Ghost(limit): Ghost<int>) -> (doubled: u16)
    requires n <= limit,
    ensures doubled <= 2 * limit,
{
    let ghost mut steps: int = 0;
    proof {
        doubling_grows(n as nat);
        if n > 3 {
            steps = steps + 1;
        }
    }
    assert(steps <= 1);
    n as u16 + n as u16
}

}
