// An inherited precondition may not speak of itself through a supertrait.
use vstd::prelude::*;

verus! {

trait Gate { spec fn is_open() -> bool; }

trait Guarded: Gate {
    fn enter() requires Self::is_open() ensures Self::is_open();
}

impl Gate for u8 {
    spec fn is_open() -> bool {
        !call_requires(<u8 as Guarded>::enter, ()) //~ termination: cyclic dependency
    }
}

impl Guarded for u8 {
    fn enter() {}
}

}
