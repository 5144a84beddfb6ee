//! `None` is a unit for any resource algebra.
use super::algebra::ResourceAlgebra;
use super::pcm::PCM;
use super::relations::*;
use vstd::prelude::*;

impl<A: ResourceAlgebra> ResourceAlgebra for Option<A> {
    open spec fn valid(self) -> bool { self matches Some(held) ==> held.valid() }

    open spec fn op(x: Self, y: Self) -> Self {
        if x is None { y } else if y is None { x } else { Some(A::op(x->0, y->0)) }
    }

    proof fn commutative(x: Self, y: Self) { A::commutative(x->0, y->0); }

    proof fn associative(x: Self, y: Self, z: Self) { A::associative(x->0, y->0, z->0); }

    proof fn valid_op(x: Self, y: Self) {
        if x is Some && y is Some {
            A::valid_op(x->0, y->0);
        }
    }
}

impl<A: ResourceAlgebra> PCM for Option<A> {
    open spec fn unit() -> Self { None }

    proof fn unit_valid() {}

    proof fn op_unit(self) {}
}

pub proof fn lemma_incl_opt<A: ResourceAlgebra>(part: A, whole: A)
    requires incl(part, whole),
    ensures incl(Some(part), Some(whole)),
{
    let rest = choose|rest: A| A::op(part, rest) == whole;
    assert(Option::op(Some(part), Some(rest)) == Some(whole));
}

pub proof fn lemma_incl_opt_rev<A: ResourceAlgebra>(part: A, whole: A)
    requires incl(Some(part), Some(whole)),
    ensures part == whole || incl(part, whole),
{}

pub proof fn lemma_set_op_opt<A: ResourceAlgebra>(values: ISet<A>, added: A)
    ensures
        set_op(values, added).map(|sum: A| Some(sum))
            == set_op(values.map(|value: A| Some(value)), Some(added)),
{
    let wrapped = values.map(|value: A| Some(value));
    let sums = set_op(values, added);
    assert forall|value: A| #[trigger] values.contains(value) implies
        sums.contains(A::op(value, added)) && wrapped.contains(Some(value))
            && Option::op(Some(value), Some(added)) == Some(A::op(value, added)) by {}
    assert(sums.map(|sum: A| Some(sum)) =~= set_op(wrapped, Some(added)));
}
