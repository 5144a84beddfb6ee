// A type cannot be as large as the predicates on it, whatever wraps them.
use vstd::prelude::*;

verus! {

#[verifier::reject_recursive_types(T)]
struct Predicate<T> { test: spec_fn(T) -> bool }

struct Direct {
    test: spec_fn(Direct) -> bool, //~ positivity: in a non-positive position
}

struct Wrapped {
    test: Option<Predicate<Box<Wrapped>>>, //~ positivity: in a non-positive position
}

struct Undeclared<T> {
    test: Predicate<(T, u8)>, //~ positivity: must be declared #[verifier::reject_recursive_types]
}

#[verifier::external_body]
struct Unknown<T> { //~ positivity: each type parameter must be one of
    inner: T,
}

}
