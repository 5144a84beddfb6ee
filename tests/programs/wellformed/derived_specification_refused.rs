// Nothing checks a derived `eq` against a specification.
use vstd::prelude::*;

verus! {

#[derive(PartialEq)]
pub struct Level(pub u8);

impl vstd::std_specs::cmp::PartialEqSpecImpl for Level {
    open spec fn obeys_eq_spec() -> bool { true } //~ unsupported: for a derived impl

    open spec fn eq_spec(&self, other: &Level) -> bool { false } //~ unsupported: for a derived impl
}

}
