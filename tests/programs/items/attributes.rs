use vstd::prelude::*;

verus! {

#[verifier::opaqe] //~ wellformed: unrecognized verifier attribute
spec fn misspelt() -> int { 0 }

#[verifier::opaque] //~ wellformed: cannot be applied
struct Misplaced;

#[verifier::rlimit(many)] //~ wellformed: malformed attribute
fn malformed() {}

#[made_up] //~ resolve: cannot find attribute
fn unknown() {}

#[verusc::transparent] //~ resolve: cannot find attribute
struct OnlyInTheLibrary<T>(T);

#[inline(always)]
#[allow(dead_code)]
#[rustfmt::skip]
fn inert() {}

} // verus!

fn main() {}
