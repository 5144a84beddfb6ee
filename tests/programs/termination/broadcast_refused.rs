// A lemma is no axiom in its own proof.
use vstd::prelude::*;

verus! {

uninterp spec fn unknown(n: int) -> bool;

broadcast proof fn always(n: int)
    ensures #[trigger] unknown(n),
{
    broadcast use always; //~ termination: cannot recursively use a broadcast proof fn
}

}
