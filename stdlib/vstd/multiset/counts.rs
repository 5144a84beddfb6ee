//! A multiset as a map from values to their counts. Only this needs maps and sets.
use super::Multiset;
use vstd::map::Map;
use vstd::math::{clip, min};
use vstd::set::Set;

impl<V> Multiset<V> {
    /// The values whose count is not zero.
    pub uninterp spec fn dom(self) -> Set<V>;

    /// Of a map with a finite domain.
    pub uninterp spec fn from_map(counts: Map<V, nat>) -> Self;

    pub open spec fn from_set(values: Set<V>) -> Self {
        Self::from_map(Map::over(values, |x: V| 1nat))
    }

    pub open spec fn update(self, value: V, count: nat) -> Self {
        Self::from_map(
            Map::over(
                self.dom().insert(value),
                |x: V| if x == value { count } else { self.count(x) },
            ),
        )
    }

    pub open spec fn intersection_with(self, other: Self) -> Self {
        Self::from_map(
            Map::over(self.dom(), |x: V| min(self.count(x) as int, other.count(x) as int) as nat),
        )
    }

    pub open spec fn difference_with(self, other: Self) -> Self {
        Self::from_map(Map::over(self.dom(), |x: V| clip(self.count(x) - other.count(x))))
    }

    pub broadcast axiom fn dom_ensures(self)
        ensures
            (#[trigger] self.dom()).finite(),
            forall|x: V| #[trigger] self.dom().contains(x) == (self.count(x) > 0);
}

pub broadcast axiom fn axiom_multiset_contained<V>(counts: Map<V, nat>, x: V)
    requires counts.dom().finite(), counts.contains_key(x),
    ensures #[trigger] Multiset::from_map(counts).count(x) == counts[x];

pub broadcast axiom fn axiom_multiset_new_not_contained<V>(counts: Map<V, nat>, x: V)
    requires counts.dom().finite(), !counts.contains_key(x),
    ensures #[trigger] Multiset::from_map(counts).count(x) == 0;

pub broadcast proof fn lemma_from_map_dom<V>(counts: Map<V, nat>)
    requires
        counts.dom().finite(),
        forall|x: V| #[trigger] counts.contains_key(x) ==> counts[x] > 0,
    ensures #[trigger] Multiset::from_map(counts).dom() =~= counts.dom(),
{
}

#[verusc::default_broadcast]
pub broadcast group group_counts {
    Multiset::dom_ensures,
    axiom_multiset_contained,
    axiom_multiset_new_not_contained,
    lemma_from_map_dom,
}
