use vstd::prelude::*;

verus! {

struct Knot { tied_to: Option<Ghost<&'static mut Knot>> }

fn a_value_may_be_in_its_own_future() {
    let mut knot = Knot { tied_to: None };
    let end = &mut knot;
    *end = Knot { tied_to: Some(Ghost(end)) };
    assert(knot == *final(knot.tied_to->0@));
    assert(false); //~ verification: assertion failed
}

proof fn equality_does_not_foretell(a: &mut u8, b: &mut u8)
    requires *old(a) == *old(b), *final(a) == *final(b),
{
    assert(*final(a) == *final(b));
    assert(a == b); //~ verification: assertion failed
}

}
