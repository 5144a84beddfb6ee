// A type invariant says nothing of spec values, and needs the fields to be the crate's own.
use vstd::prelude::*;

verus! {

struct Positive(u8);

#[verifier::type_invariant]
spec fn is_positive(number: Positive) -> bool { number.0 > 0 }

pub struct Exposed { pub number: u8 }

#[verifier::type_invariant]
spec fn is_small(exposed: Exposed) -> bool { exposed.number < 9 } //~ wellformed: fields public

proof fn of_spec_value(number: Positive) {
    use_type_invariant(&number); //~ mode: expression has mode spec, expected mode proof
}

fn of_ghost_value(number: Ghost<Positive>) {
    proof {
        use_type_invariant(&number); //~ wellformed: cannot apply use_type_invariant for Ghost
    }
}

}
