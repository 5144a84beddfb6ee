use vstd::prelude::*;

verus! {

fn must_hold_but_may_not_run(mut count: u8)
    requires count == 0,
{
    debug_assert!({ count += 1; count == 1 });
    debug_assert_eq!(count, 1); //~ verification: precondition not satisfied
}

}
