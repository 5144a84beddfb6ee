// A derived extension that holds only under further bounds says nothing where they fail.
use vstd::prelude::*;
use vstd::std_specs::cmp::PartialEqSpec;

verus! {

#[derive(PartialEq, Eq, StructuralEq)]
struct Exact(u8);

#[derive(PartialEq, Eq, StructuralEq)]
struct Holder<T>(T);

proof fn obeys<T: PartialEq>() {
    assert(<Exact as PartialEqSpec>::obeys_eq_spec());
    assert(<Holder<T> as PartialEqSpec>::obeys_eq_spec()); //~ verification: assertion failed
}

} // verus!

fn main() {}
