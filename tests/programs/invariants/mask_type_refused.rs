// A namespace is an integer.
use vstd::prelude::*;

verus! {

fn flagged()
    opens_invariants [true] //~ wellformed: invariant mask must be type int
{
}

fn numbered()
    opens_invariants 3u8 //~ wellformed: invariant mask must be type ISet<int>
{
}

}
