// An impl can tie a generic datatype into a loop that has no base case.
use vstd::prelude::*;

verus! {

trait Family { type Member; }

struct Holder<F: Family>(F::Member);

struct Knot;

impl Family for Knot { //~ termination: found a cyclic self-reference
    type Member = Holder<Knot>;
}

}
