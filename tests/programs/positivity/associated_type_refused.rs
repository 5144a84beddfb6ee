// An associated type can put a type's argument in a negative position.
use vstd::prelude::*;

verus! {

trait Family { type Member; }

struct Predicates<T>(T);

impl<T> Family for Predicates<T> {
    type Member = spec_fn(T) -> bool;
}

struct Holder<F: Family>(F::Member);

struct Indirect<T>(Holder<Predicates<T>>);

enum Curry {
    Empty,
    Set(Indirect<Curry>), //~ positivity: in a non-positive position
}

enum Russell {
    Empty,
    Set(Holder<Predicates<Russell>>), //~ positivity: in a non-positive position
}

}
