use vstd::prelude::*;

verus! {

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
struct Inline<T: ?Sized> { tag: u8, rest: T }

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
struct Behind<T: ?Sized> { pointer: Box<T> }

fn need<T>() {}

fn fine() {
    need::<Inline<u8>>();
    need::<Behind<str>>();
}

fn a_hidden_field_has_no_size() {
    need::<Inline<str>>(); //~ type: cannot be known at compilation time
}

}
