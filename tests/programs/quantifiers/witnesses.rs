use vstd::prelude::*;

verus! {

uninterp spec fn is_listed(i: int) -> bool;
uninterp spec fn is_small(i: int) -> bool;

spec fn all_below(limit: int) -> bool {
    forall|i: int| 0 <= i < limit ==> is_small(i) && #[trigger] is_listed(i)
}

proof fn the_trigger_is_in_the_other_conjunct()
    requires all_below(10),
{
    assert(all_below(5));
    assert(all_below(11)); //~ verification: assertion failed
}

}
