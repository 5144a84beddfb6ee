// flags: --solver=z3
// A divisor that is one of a few constants is taken case by case.
use vstd::prelude::*;

verus! {

proof fn an_aligned_access_stays_in_its_page(at: nat, width: nat, page: nat, size: nat)
    by (nonlinear_arith)
    requires
        width == 1 || width == 2 || width == 4 || width == 8,
        size == 0x1000 || size == 0x20_0000 || size == 0x4000_0000,
        at % width == 0,
        page % size == 0,
        at < page + size,
    ensures
        at + width <= page + size,
{
}

proof fn an_access_that_is_not_aligned_may_leave_it(at: nat, width: nat, size: nat)
    by (nonlinear_arith)
    requires
        width == 1 || width == 2,
        size == 0x1000 || size == 0x20_0000,
        at < size,
    ensures
        at + width <= size, //~ verification: postcondition not satisfied
{
}

} // verus!
