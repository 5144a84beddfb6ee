//! Sets that may be infinite. Every operation is defined from `new`, and sizes from `insert`.
use vstd::seq::Seq;

pub mod fold;

#[verifier::external_body]
#[verifier::ext_equal]
#[verifier::reject_recursive_types(A)]
#[verusc::methods_in(
    vstd::iset_lib::functions,
    vstd::imap,
    vstd::iset::fold,
    vstd::iset_lib,
    vstd::set_lib::ranges,
)]
pub struct ISet<A>(spec_fn(A) -> bool);

impl<A> ISet<A> {
    pub uninterp spec fn new(member: spec_fn(A) -> bool) -> Self;

    pub uninterp spec fn contains(self, element: A) -> bool;

    pub uninterp spec fn finite(self) -> bool;

    /// Nothing is known of the size of an infinite set.
    pub uninterp spec fn len(self) -> nat;

    pub closed spec fn empty() -> Self { Self::new(|x: A| false) }

    pub closed spec fn insert(self, element: A) -> Self {
        Self::new(|x: A| x == element || self.contains(x))
    }

    pub closed spec fn remove(self, element: A) -> Self {
        Self::new(|x: A| x != element && self.contains(x))
    }

    pub closed spec fn union(self, other: Self) -> Self {
        Self::new(|x: A| self.contains(x) || other.contains(x))
    }

    pub closed spec fn intersect(self, other: Self) -> Self {
        Self::new(|x: A| self.contains(x) && other.contains(x))
    }

    pub closed spec fn difference(self, other: Self) -> Self {
        Self::new(|x: A| self.contains(x) && !other.contains(x))
    }

    pub closed spec fn complement(self) -> Self { Self::new(|x: A| !self.contains(x)) }

    pub open spec fn full() -> Self { Self::empty().complement() }

    pub open spec fn filter(self, keep: spec_fn(A) -> bool) -> Self {
        self.intersect(Self::new(keep))
    }
}

pub broadcast axiom fn lemma_iset_new<A>(member: spec_fn(A) -> bool, x: A)
    ensures #[trigger] ISet::new(member).contains(x) == member(x);

axiom fn extensionality<A>(a: ISet<A>, b: ISet<A>)
    requires
        forall|x: A| #![trigger a.contains(x)] #![trigger b.contains(x)]
            a.contains(x) == b.contains(x),
    ensures a == b;

pub broadcast axiom fn lemma_iset_empty_finite<A>()
    ensures #[trigger] ISet::<A>::empty().finite();

pub broadcast axiom fn lemma_iset_insert_finite<A>(s: ISet<A>, x: A)
    requires s.finite(),
    ensures #[trigger] s.insert(x).finite();

pub broadcast axiom fn lemma_iset_union_finite<A>(a: ISet<A>, b: ISet<A>)
    requires a.finite(), b.finite(),
    ensures #[trigger] a.union(b).finite();

pub broadcast axiom fn lemma_iset_subset_finite<A>(whole: ISet<A>, part: ISet<A>)
    requires whole.finite(), #[trigger] part.subset_of(whole),
    ensures part.finite();

axiom fn size<A>(s: ISet<A>, x: A)
    ensures
        ISet::<A>::empty().len() == 0,
        s.finite() && !s.contains(x) ==> s.insert(x).len() == s.len() + 1;

pub broadcast proof fn lemma_iset_complement<A>(s: ISet<A>, x: A)
    ensures #[trigger] s.complement().contains(x) == !s.contains(x),
{
}

pub broadcast proof fn lemma_iset_remove_finite<A>(s: ISet<A>, x: A)
    requires s.finite(),
    ensures #[trigger] s.remove(x).finite(),
{
    assert(s.remove(x).subset_of(s));
}

pub broadcast proof fn lemma_iset_intersect_finite<A>(a: ISet<A>, b: ISet<A>)
    requires a.finite() || b.finite(),
    ensures #[trigger] a.intersect(b).finite(),
{
    assert(a.intersect(b).subset_of(a) && a.intersect(b).subset_of(b));
}

pub broadcast proof fn lemma_iset_difference_finite<A>(a: ISet<A>, b: ISet<A>)
    requires a.finite(),
    ensures #[trigger] a.difference(b).finite(),
{
    assert(a.difference(b).subset_of(a));
}

set_core!(ISet);

pub broadcast proof fn lemma_iset_choose_infinite<A>(s: ISet<A>)
    requires !s.finite(),
    ensures #[trigger] s.contains(s.choose()),
{
    assert(!(s =~= ISet::empty()));
}

pub proof fn lemma_iset_finite_if_subset_of_seq<A>(s: ISet<A>, list: Seq<A>)
    requires forall|x: A| #[trigger] s.contains(x) ==> list.contains(x),
    ensures s.finite(),
    decreases list.len(),
{
    if list.len() == 0 {
        assert(s =~= ISet::empty());
    } else {
        let rest = s.remove(list.last());
        assert forall|x: A| #[trigger] rest.contains(x) implies list.drop_last().contains(x) by {
            let i = choose|i: int| 0 <= i < list.len() && #[trigger] list[i] == x;
            assert(list.drop_last()[i] == x);
        }
        lemma_iset_finite_if_subset_of_seq(rest, list.drop_last());
        assert(s.subset_of(rest.insert(list.last())));
    }
}

#[verusc::default_broadcast]
pub broadcast group group_iset_lemmas {
    group_set_core,
    lemma_iset_new,
    lemma_iset_complement,
    lemma_iset_empty_finite,
    lemma_iset_insert_finite,
    lemma_iset_remove_finite,
    lemma_iset_union_finite,
    lemma_iset_intersect_finite,
    lemma_iset_difference_finite,
    lemma_iset_subset_finite,
    lemma_iset_choose_infinite,
}

pub use vstd::imap::{lemma_iset_mk_map_domain, lemma_iset_mk_map_index};

pub use self::{
    lemma_set_choose_len as lemma_iset_choose_len,
    lemma_set_contains_len as lemma_iset_contains_len,
    lemma_set_difference as lemma_iset_difference,
    lemma_set_empty as lemma_iset_empty,
    lemma_set_empty_len as lemma_iset_empty_len,
    lemma_set_ext_equal as lemma_iset_ext_equal,
    lemma_set_ext_equal_deep as lemma_iset_ext_equal_deep,
    lemma_set_insert_different as lemma_iset_insert_different,
    lemma_set_insert_len as lemma_iset_insert_len,
    lemma_set_insert_same as lemma_iset_insert_same,
    lemma_set_intersect as lemma_iset_intersect,
    lemma_set_remove_different as lemma_iset_remove_different,
    lemma_set_remove_insert as lemma_iset_remove_insert,
    lemma_set_remove_len as lemma_iset_remove_len,
    lemma_set_remove_same as lemma_iset_remove_same,
    lemma_set_union as lemma_iset_union,
};
