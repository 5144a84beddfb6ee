//! Functions and lemmas about `ISet`.
use vstd::iset::ISet;

pub(crate) mod functions;

pub use self::functions::*;
pub use vstd::iset::lemma_iset_subset_finite;

pub broadcast proof fn lemma_iset_insert_finite_iff<A>(s: ISet<A>, x: A)
    ensures #[trigger] s.insert(x).finite() == s.finite(),
{
    assert(s.subset_of(s.insert(x)));
}

pub broadcast proof fn lemma_iset_remove_finite_iff<A>(s: ISet<A>, x: A)
    ensures #[trigger] s.remove(x).finite() == s.finite(),
{
    assert(s.subset_of(s.remove(x).insert(x)));
}

pub broadcast proof fn lemma_iset_union_finite_iff<A>(a: ISet<A>, b: ISet<A>)
    ensures #[trigger] a.union(b).finite() == (a.finite() && b.finite()),
{
    assert(a.subset_of(a + b) && b.subset_of(a + b));
}

pub proof fn lemma_iset_union_finite_implies_sets_finite<A>(a: ISet<A>, b: ISet<A>)
    requires a.union(b).finite(),
    ensures a.finite(), b.finite(),
{
    lemma_iset_union_finite_iff(a, b);
}

set_size_lemmas!(ISet);
set_algebra_lemmas!(ISet);
set_order_lemmas!(ISet);

impl<A> ISet<A> {
    pub broadcast proof fn lemma_to_seq_to_set_id(self)
        requires self.finite(),
        ensures #![trigger self.to_seq().to_set()] self.to_seq().to_iset() =~= self,
    {
        self.to_seq_contains();
    }

    pub broadcast proof fn lemma_filter_map_finite<B>(self, f: spec_fn(A) -> Option<B>)
        requires self.finite(),
        ensures #[trigger] self.filter_map(f).finite(),
    {
        self.filter(|x: A| f(x) is Some).lemma_map_finite(|x: A| f(x)->0);
    }

    pub broadcast proof fn lemma_iset_insert_diff_decreases(self, other: Self, x: A)
        requires self.finite(), self.contains(x), !other.contains(x),
        ensures #[trigger] self.difference(other.insert(x)).len() < self.difference(other).len(),
    {
        self.lemma_set_insert_diff_decreases(other, x);
    }

    pub broadcast proof fn lemma_iset_map_insert_commute<B>(self, x: A, f: spec_fn(A) -> B)
        ensures #[trigger] self.insert(x).map(f) == self.map(f).insert(f(x)),
    {
        self.lemma_set_map_insert_commute(x, f);
    }

    pub broadcast proof fn lemma_iset_all_subset(self, whole: Self, test: spec_fn(A) -> bool)
        requires #[trigger] self.subset_of(whole), whole.all(test),
        ensures #[trigger] self.all(test),
    {
    }
}

pub use self::{
    group_set_properties as group_iset_properties,
    lemma_set_difference2 as lemma_iset_difference2,
    lemma_set_difference_len as lemma_iset_difference_len,
    lemma_set_disjoint as lemma_iset_disjoint,
    lemma_set_disjoint_iff_empty_intersection as lemma_iset_disjoint_iff_empty_intersection,
    lemma_set_disjoint_lens as lemma_iset_disjoint_lens,
    lemma_set_empty_equivalency_len as lemma_iset_empty_equivalency_len,
    lemma_set_intersect_again1 as lemma_iset_intersect_again1,
    lemma_set_intersect_again2 as lemma_iset_intersect_again2,
    lemma_set_intersect_union_lens as lemma_iset_intersect_union_lens,
    lemma_set_is_empty as axiom_iset_is_empty,
    lemma_set_is_empty_len0 as lemma_iset_is_empty_len0,
    lemma_set_union_again1 as lemma_iset_union_again1,
    lemma_set_union_again2 as lemma_iset_union_again2,
    lemma_sets_eq_iff_injective_map_eq as lemma_isets_eq_iff_injective_map_eq,
    lemma_sets_eq_iff_injective_map_on_eq as lemma_isets_eq_iff_injective_map_on_eq,
};
