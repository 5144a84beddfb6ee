use vstd::prelude::*;

verus! {
use vstd::contrib::auto_spec;

#[auto_spec]
fn half_sum(left: u8, right: u8) -> u8
    requires left < 100, right < 100,
{
    let sum = left + right;
    proof { assert(sum < 200); }
    sum / 2
}

proof fn usable_in_proofs() {
    assert(half_sum(4, 6) == 5);
    assert(half_sum(4, 6) == 4); //~ verification: assertion failed
}
}
