// A contract may speak of the contract of another function.
use vstd::prelude::*;

verus! {

fn halve(n: u8) -> u8
    requires n % 2 == 0,
{
    n / 2
}

proof fn accepts_ten()
    ensures call_requires(halve, (10u8,)),
{
}

}
