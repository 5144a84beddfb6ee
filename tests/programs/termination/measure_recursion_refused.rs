// A `when` that calls its own function can be whatever the definition needs it to be.
use vstd::prelude::*;

verus! {

spec fn flip(side: bool) -> bool
    decreases 0int
    when flip(true) //~ termination: cannot depend on the recursion that it justifies
{
    side
}

}
