verus! {

fn clear(x: &mut u8)
    ensures *x == 0, //~ warning: final
{
    *x = 0;
}

fn forget(x: &mut u8)
    ensures *x == 0, //~ verification: postcondition not satisfied
{
}

}
