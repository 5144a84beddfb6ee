use vstd::prelude::*;

verus! {

fn decreases(x: &mut u8)
    requires *old(x) > 0,
    ensures *final(x) == *old(x) - 1,
{
    *x -= 1;
}

fn is_called(x: &mut u8)
    requires *old(x) == 5,
    ensures *final(x) == 5, //~ verification: postcondition not satisfied
{
    decreases(x);
}

}
