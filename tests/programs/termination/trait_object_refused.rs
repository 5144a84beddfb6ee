// A trait object lets the members of a trait call each other's impls.
use vstd::prelude::*;

verus! {

trait Oracle { //~ termination: found a cyclic self-reference
    spec fn ask(&self, other: &dyn Oracle) -> bool;
}

}
