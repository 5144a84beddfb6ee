// A default can use all that its trait demands of the impl, and its own bounds.
use vstd::prelude::*;

verus! {

trait Absurd: Sized {
    proof fn absurd() ensures false;
}

trait Carrier {
    type Cargo: Absurd;

    proof fn unload() ensures false { <Self::Cargo as Absurd>::absurd() }
}

impl Carrier for bool {
    type Cargo = u8;
}

impl Absurd for u8 { //~ termination: found a cyclic self-reference
    proof fn absurd() { <bool as Carrier>::unload() }
}

trait Relay: Sized {
    proof fn source() ensures false;

    proof fn relay<T: Absurd>() ensures false { T::absurd() }
}

struct Through<T>(T);

impl<T: Relay> Absurd for Through<T> {
    proof fn absurd() { T::source() }
}

impl Relay for u16 { //~ termination: found a cyclic self-reference
    proof fn source() { <u16 as Relay>::relay::<Through<u16>>() }
}

}
