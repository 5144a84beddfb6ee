// rustc reads the hidden field, and not the one behind `Deref`.
use vstd::prelude::*;

verus! {

struct Inner { count: u8, other: u8 }

#[verifier::external_body]
struct Outer { count: u8, inner: Inner }

impl std::ops::Deref for Outer {
    type Target = Inner;

    #[verifier::external_body]
    fn deref(&self) -> &Inner { &self.inner }
}

fn reads(outer: &Outer) {
    let other = outer.other;
    let count = outer.count; //~ wellformed: field `count` of an opaque datatype
}

}
