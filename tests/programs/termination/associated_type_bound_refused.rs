// The impl that an associated type's bound rests on is given away with the impl that names it.
use vstd::prelude::*;

verus! {

trait Absurd {
    proof fn absurd() ensures false;
}

trait Carrier {
    type Cargo: Absurd;
}

proof fn unload<C: Carrier>()
    ensures false,
{
    C::Cargo::absurd();
}

impl Absurd for u8 { //~ termination: found a cyclic self-reference
    proof fn absurd() {
        unload::<bool>();
    }
}

impl Carrier for bool {
    type Cargo = u8;
}

}
