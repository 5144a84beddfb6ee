//! A sequence's elements as a set.
use vstd::iset::{lemma_iset_finite_if_subset_of_seq, ISet};
use vstd::seq::Seq;
use vstd::set::Set;

#[cfg(dialect = "finite_sets")]
impl<A> Seq<A> {
    pub closed spec fn to_set(self) -> Set<A> { Set::new(|x: A| self.contains(x)).unwrap() }

    pub open spec fn to_iset(self) -> ISet<A> { self.to_set().to_iset() }

    pub broadcast proof fn to_set_ensures(self)
        ensures
            (#[trigger] self.to_set()).finite(),
            forall|x: A| #[trigger] self.to_set().contains(x) == self.contains(x),
            forall|i: int| 0 <= i < self.len() ==> #[trigger] self.to_set().contains(self[i]),
    {
        lemma_iset_finite_if_subset_of_seq(ISet::new(|x: A| self.contains(x)), self);
    }
}

#[cfg(not(dialect = "finite_sets"))]
impl<A> Seq<A> {
    pub open spec fn to_set(self) -> Set<A> { Set::new(|x: A| self.contains(x)) }

    #[verifier::inline]
    pub open spec fn to_iset(self) -> ISet<A> { self.to_set() }
}

pub broadcast proof fn seq_to_set_is_finite<A>(s: Seq<A>)
    ensures #[trigger] s.to_set().finite(),
{
    lemma_iset_finite_if_subset_of_seq(s.to_iset(), s);
}

#[verusc::default_broadcast]
pub broadcast group group_seq_to_set {
    #[cfg(dialect = "finite_sets")]
    Seq::to_set_ensures,
    #[cfg(not(dialect = "finite_sets"))]
    seq_to_set_is_finite,
}
