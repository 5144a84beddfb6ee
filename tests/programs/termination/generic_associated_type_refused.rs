// The bound of a generic associated type rests on an impl like any other.
use vstd::prelude::*;

verus! {

trait Absurd {
    proof fn absurd() ensures false;
}

trait Carrier {
    type Cargo<X>: Absurd;
}

proof fn unload<C: Carrier>() ensures false {
    <C::Cargo<int> as Absurd>::absurd();
}

impl Absurd for u8 { //~ termination: found a cyclic self-reference
    proof fn absurd() { unload::<bool>(); }
}

impl Carrier for bool {
    type Cargo<X> = u8;
}

}
