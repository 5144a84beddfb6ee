// Linear reasoning knows the bounds of a product and of a quotient of natural numbers.
use vstd::prelude::*;

verus! {

fn round_down(size: u64, unit: u64) -> (rounded: u64)
    requires unit > 0,
    ensures rounded <= size,
{
    size / unit * unit
}

proof fn a_negative_number_is_not_made_smaller_in_size(size: int, unit: int)
    requires unit > 0,
{
    assert(0 <= size / unit * unit); //~ verification: assertion failed
}

proof fn rounding_loses_the_remainder(size: nat, unit: nat)
    requires unit > 0,
{
    assert(size / unit * unit == size); //~ verification: assertion failed
}

uninterp spec fn scale() -> int;

proof fn a_factor_that_is_one_changes_nothing(size: int)
    requires scale() == 1,
{
    assert(scale() * size == size && size / scale() == size);
    assert(size % scale() == size); //~ verification: assertion failed
}

} // verus!
