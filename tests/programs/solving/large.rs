// flags: --stop-after=types
use vstd::prelude::*;

verus! {

macro_rules! doubled {
    ($value:expr;) => { $value };
    ($value:expr; $first:tt $($rest:tt)*) => { { let half = $value; doubled!((half, half); $($rest)*) } };
}

#[verifier::external_body]
fn discard<T>(value: T) {}

// As a tree, this type has 2^12 leaves, each of them a variable.
fn a_type_with_shared_parts() {
    discard(doubled!(0; . . . . . . . . . . . .));
}

macro_rules! entangled {
    ($($name:ident)*) => { $(struct $name(Option<Box<(A, B, C, D, E, F, G, H, I, J, K, L)>>);)* };
}

entangled!(A B C D E F G H I J K L);

fn send<T: Send>() {}

fn types_that_hold_one_another() {
    send::<A>();
}

}
