// A loop that computes Fibonacci numbers, proved equal to their recursive definition and free of
// overflow whenever the result itself fits in 64 bits.
use vstd::prelude::*;

verus! {

spec fn fibonacci(n: nat) -> nat
    decreases n,
{
    if n < 2 {
        n
    } else {
        fibonacci((n - 1) as nat) + fibonacci((n - 2) as nat)
    }
}

// The sequence never falls, so every term on the way to one that fits also fits.
proof fn never_falls(earlier: nat, later: nat)
    requires
        earlier <= later,
    ensures
        fibonacci(earlier) <= fibonacci(later),
    decreases later,
{
    if earlier < later {
        never_falls(earlier, (later - 1) as nat);
    }
}

fn compute_fibonacci(n: u64) -> (result: u64)
    requires
        fibonacci(n as nat) <= u64::MAX,
    ensures
        result == fibonacci(n as nat),
{
    if n == 0 {
        return 0;
    }
    let mut index: u64 = 1;
    let mut previous: u64 = 0;
    let mut current: u64 = 1;
    while index < n
        invariant
            1 <= index <= n,
            previous == fibonacci((index - 1) as nat),
            current == fibonacci(index as nat),
            fibonacci(n as nat) <= u64::MAX,
        decreases n - index,
    {
        index += 1;
        proof {
            never_falls(index as nat, n as nat);
        }
        let next = previous + current;
        previous = current;
        current = next;
    }
    current
}

fn main() {
    assert(fibonacci(6) == 8) by {
        reveal_with_fuel(fibonacci, 7);
    }
    let sixth = compute_fibonacci(6);
    assert(sixth == 8);
}

} // verus!
