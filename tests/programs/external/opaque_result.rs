use vstd::prelude::*;

verus! {

trait Weighed {
    spec fn weight(&self) -> int;
}

impl Weighed for u8 {
    spec fn weight(&self) -> int { *self as int }
}

#[verifier::external]
fn feather() -> impl Weighed { 1u8 }

assume_specification[feather]() -> (made: impl Weighed)
    ensures made.weight() == 1;

fn caller() {
    let made = feather();
    assert(made.weight() == 1);
    assert(made.weight() == 2); //~ verification: assertion failed
}

} // verus!

fn main() {}
