// The postcondition of a function that takes `&mut` speaks of the future.
use vstd::prelude::*;

verus! {

fn set(cell: &mut Ghost<bool>, value: Ghost<bool>)
    ensures *final(cell) == value,
{
    *cell = value;
}

fn contradict(cell: &mut Ghost<bool>) {
    let ghost ends_true = call_ensures(set, (cell, Ghost(true)), ());
    set(cell, Ghost(!ends_true)); //~ mode: prophetic value not allowed
}

}
