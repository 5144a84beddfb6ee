use vstd::prelude::*;

verus! {

fn length(items: &[u8]) -> (n: usize)
    ensures n == items@.len(),
{
    items.len()
}

fn read(x: &u8) -> (r: u8)
    ensures r == *x,
{
    *x
}

fn clear(x: &mut u8)
    ensures *final(x) == 0,
{
    *x = 0;
}

fn arrays_and_vectors_become_slices(v: &Vec<u8>) {
    let array = [1, 2, 3];
    let three = length(&array);
    let all = length(v);
    assert(three == 3 && all == v.len());
}

fn references_are_reborrowed(x: &mut u8, boxed: Box<u8>) {
    clear(x);
    let zero = read(x);
    clear(x);
    let inside = read(&&boxed);
    assert(zero == 0 && inside == *boxed);
}

fn branches_meet(flag: bool, x: &mut u8, y: &u8) -> (r: u8)
    ensures flag ==> r == *old(x),
{
    let chosen = if flag { x } else { y };
    let value = if *chosen > 200 { return *chosen } else { *chosen };
    value
}

}
