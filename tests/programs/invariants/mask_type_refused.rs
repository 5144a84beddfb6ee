// A namespace is an integer.
use vstd::prelude::*;

verus! {

fn flagged()
    opens_invariants [true] //~ type: mismatched types
{
}

fn numbered()
    opens_invariants 3u8 //~ type: mismatched types
{
}

}
