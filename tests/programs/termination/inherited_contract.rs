// An inherited precondition may rest on the impl of a supertrait.
use vstd::prelude::*;

verus! {

struct Rank;

trait Gate { spec fn is_open() -> bool; }

trait Guarded: Gate {
    fn enter() requires Self::is_open();
}

impl Gate for Rank {
    spec fn is_open() -> bool { true }
}

impl Guarded for Rank {
    fn enter() {}
}

}
