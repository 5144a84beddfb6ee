use vstd::prelude::*;

verus! {

fn needs_some(count: u8)
    requires count > 0,
{
}

fn one_does_not_hide_the_next() {
    needs_some(1);
    needs_some(0); //~ verification: precondition not satisfied
    needs_some(0); //~ verification: precondition not satisfied
}

}
