// Verus's keywords are keywords only where they could be.
use vstd::prelude::*;

verus! {

struct Words { open: u8, ghost: u8, tracked: u8, spec: u8 }

spec fn invariant(group: int, global: int) -> bool { group < global }

fn proof(open: u8, is: bool, has: bool) -> (by: u8)
    requires open < 10, is || !has,
    ensures by == open + 1,
{
    let ghost ghost = open as int;
    let closed = open + 1;
    let union = Words { open, ghost: 1, tracked: 2, spec: 3 };
    let exists = union.tracked > union.ghost;
    assert(exists || invariant(ghost, 0));
    let r#match = closed;
    r#match
}

}
