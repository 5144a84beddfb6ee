//! Finite multisets.
use vstd::map::Map;

pub(crate) mod counts;

#[verifier::external_body]
#[verifier::ext_equal]
#[verifier::accept_recursive_types(V)]
#[verusc::methods_in(vstd::multiset::counts, vstd::multiset_lib)]
pub struct Multiset<V>(V);

impl<V> Multiset<V> {
    pub uninterp spec fn count(self, value: V) -> nat;

    /// The sum of the counts.
    pub uninterp spec fn len(self) -> nat;

    pub closed spec fn empty() -> Self { Self::from_map(Map::empty()) }

    pub closed spec fn singleton(value: V) -> Self { Self::from_map(map![value => 1]) }

    pub closed spec fn add(self, other: Self) -> Self {
        Self::from_map(Map::over(self.dom() + other.dom(), |x: V| self.count(x) + other.count(x)))
    }

    /// Counts stop at zero.
    pub closed spec fn sub(self, other: Self) -> Self { self.difference_with(other) }

    pub closed spec fn filter(self, keep: spec_fn(V) -> bool) -> Self {
        Self::from_map(Map::over(self.dom().filter(keep), |x: V| self.count(x)))
    }

    pub open spec fn insert(self, value: V) -> Self { self.add(Self::singleton(value)) }

    pub open spec fn remove(self, value: V) -> Self { self.sub(Self::singleton(value)) }

    pub open spec fn contains(self, value: V) -> bool { self.count(value) > 0 }

    pub open spec fn choose(self) -> V { choose|x: V| #[trigger] self.count(x) > 0 }

    pub open spec fn subset_of(self, other: Self) -> bool {
        forall|x: V| #![trigger self.count(x)] #![trigger other.count(x)]
            self.count(x) <= other.count(x)
    }

    pub open spec fn is_disjoint_from(self, other: Self) -> bool {
        forall|x: V| #![trigger self.count(x)] #![trigger other.count(x)]
            self.count(x) == 0 || other.count(x) == 0
    }

    #[verifier::inline]
    pub open spec fn spec_has(self, value: V) -> bool { self.contains(value) }

    #[verifier::inline]
    pub open spec fn spec_le(self, other: Self) -> bool { self.subset_of(other) }
}

pub broadcast axiom fn axiom_multiset_ext_equal<V>(a: Multiset<V>, b: Multiset<V>)
    ensures
        #[trigger] (a =~= b) ==
            forall|x: V| #![trigger a.count(x)] #![trigger b.count(x)] a.count(x) == b.count(x);

pub broadcast axiom fn axiom_len_singleton<V>(x: V)
    ensures #[trigger] Multiset::singleton(x).len() == 1;

pub broadcast axiom fn axiom_len_add<V>(a: Multiset<V>, b: Multiset<V>)
    ensures #[trigger] a.add(b).len() == a.len() + b.len();

pub broadcast axiom fn axiom_count_le_len<V>(m: Multiset<V>, x: V)
    ensures #[trigger] m.count(x) <= #[trigger] m.len();

pub broadcast proof fn axiom_multiset_ext_equal_deep<V>(a: Multiset<V>, b: Multiset<V>)
    ensures #[trigger] (a =~~= b) == (a =~= b),
{
}

pub broadcast proof fn axiom_multiset_empty<V>(x: V)
    ensures #[trigger] Multiset::empty().count(x) == 0,
{
}

pub broadcast proof fn axiom_multiset_singleton<V>(x: V)
    ensures (#[trigger] Multiset::singleton(x)).count(x) == 1,
{
}

pub broadcast proof fn axiom_multiset_singleton_different<V>(only: V, x: V)
    ensures only != x ==> #[trigger] Multiset::singleton(only).count(x) == 0,
{
}

pub broadcast proof fn axiom_multiset_add<V>(a: Multiset<V>, b: Multiset<V>, x: V)
    ensures #[trigger] a.add(b).count(x) == a.count(x) + b.count(x),
{
}

pub broadcast proof fn axiom_multiset_sub<V>(a: Multiset<V>, b: Multiset<V>, x: V)
    ensures
        #[trigger] a.sub(b).count(x) ==
            if a.count(x) > b.count(x) { a.count(x) - b.count(x) } else { 0 },
{
}

pub broadcast proof fn axiom_filter_count<V>(m: Multiset<V>, keep: spec_fn(V) -> bool, x: V)
    ensures #[trigger] m.filter(keep).count(x) == if keep(x) { m.count(x) } else { 0 },
{
}

pub broadcast proof fn axiom_len_empty<V>()
    ensures #[trigger] Multiset::<V>::empty().len() == 0,
{
    assert(Multiset::<V>::empty().add(Multiset::empty()) =~= Multiset::empty());
}

pub broadcast proof fn axiom_len_sub<V>(whole: Multiset<V>, part: Multiset<V>)
    requires part <= whole,
    ensures #[trigger] whole.sub(part).len() == whole.len() - part.len(),
{
    assert(whole.sub(part).add(part) =~= whole);
}

pub broadcast proof fn axiom_choose_count<V>(m: Multiset<V>)
    requires #[trigger] m.len() != 0,
    ensures #[trigger] m.count(m.choose()) > 0,
{
    assert(!(m =~= Multiset::empty()));
}

#[verusc::default_broadcast]
pub broadcast group group_multiset_axioms {
    axiom_multiset_ext_equal,
    axiom_len_singleton,
    axiom_len_add,
    axiom_count_le_len,
    axiom_multiset_ext_equal_deep,
    axiom_multiset_empty,
    axiom_multiset_singleton,
    axiom_multiset_singleton_different,
    axiom_multiset_add,
    axiom_multiset_sub,
    axiom_filter_count,
    axiom_len_empty,
    axiom_len_sub,
    axiom_choose_count,
}

pub use self::counts::{
    axiom_multiset_contained, axiom_multiset_new_not_contained, lemma_from_map_dom,
};
pub use vstd::multiset_lib::{
    axiom_multiset_always_finite, group_multiset_properties, lemma_difference_bottoms_out,
    lemma_difference_count, lemma_insert_containment, lemma_insert_increases_count_by_1,
    lemma_insert_len, lemma_insert_non_decreasing, lemma_insert_other_elements_unchanged,
    lemma_intersection_count, lemma_left_pseudo_idempotence, lemma_multiset_empty_len,
    lemma_multiset_properties, lemma_right_pseudo_idempotence, lemma_update_different,
    lemma_update_same,
};
