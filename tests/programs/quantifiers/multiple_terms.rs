use vstd::prelude::*;

verus! {

uninterp spec fn gap(a: int, b: int) -> int;
uninterp spec fn is_ahead(gap: int) -> bool;

proof fn terms_that_meet_below_their_top(x: int, y: int, z: int)
    requires
        forall|a: int, b: int, c: int|
            #[trigger] is_ahead(gap(a, b)) && #[trigger] is_ahead(gap(b, c)) ==> is_ahead(gap(a, c)),
        is_ahead(gap(x, y)),
        is_ahead(gap(y, z)),
{
    assert(is_ahead(gap(x, z)));
    assert(is_ahead(gap(z, x))); //~ verification: assertion failed
}

fn the_choice_ignores_what_variables_hold(items: &mut Vec<u8>)
    requires forall|i: int| 0 <= i < old(items).len() ==> old(items)[i] == 7,
{
    let ghost last = items.len() - 1;
    assert(forall|i: int| 0 <= i <= last ==> items[i] == old(items)[last - i]);
}

}
