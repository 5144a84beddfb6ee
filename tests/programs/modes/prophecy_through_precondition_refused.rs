// A contract can speak of the future without a parameter of type `&mut`.
use vstd::prelude::*;

verus! {

fn expect_true(cell: Ghost<&mut Ghost<bool>>)
    requires final(cell@)@,
{
}

fn by_precondition(cell: &mut Ghost<bool>) {
    let ghost is_allowed = call_requires(expect_true, (Ghost(cell),));
    *cell = Ghost(!is_allowed); //~ mode: prophetic value not allowed
}

fn by_capture(cell: &mut Ghost<bool>) {
    let ghost end = *final(cell);
    let set = move |value: Ghost<bool>| ensures end == value {
        let owned = cell;
        *owned = value;
    };
    set(Ghost(!set.ensures((Ghost(true),), ()))); //~ mode: prophetic value not allowed
}

}
