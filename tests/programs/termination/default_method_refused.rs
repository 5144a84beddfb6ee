// A default that an impl inherits calls the impl's own members.
use vstd::prelude::*;

verus! {

trait Claim {
    spec fn holds() -> bool;

    spec fn fails() -> bool { !Self::holds() }
}

impl Claim for u8 { //~ termination: recursive function must have a decreases clause
    spec fn holds() -> bool { Self::fails() } //~ termination: recursive function must have a decreases clause
}

}
