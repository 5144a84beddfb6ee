// Modifiers and clauses that the function's mode rules out.
use vstd::prelude::*;

verus! {

proof fn unproved() ensures false; //~ wellformed: a `proof` function must have a body

pub spec fn undecided() -> bool { true } //~ wellformed: must be marked open or closed

pub open fn opened() {} //~ wellformed: only `spec` functions can be marked

#[verifier::inline]
pub closed spec fn inlined() -> bool { true } //~ wellformed: 'inline' is only allowed for private

spec fn demanding() -> bool requires false { true } //~ wellformed: cannot have requires/ensures

spec fn spec_next(n: u8) -> int { n + 1 }

#[verifier::when_used_as_spec(spec_next)]
fn next(n: u8) -> u8 { n } //~ wellformed: should have the same return types

proof fn fuels() {
    reveal_with_fuel(spec_next, 2); //~ wellformed: this function is not recursive
}

}
