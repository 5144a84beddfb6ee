//! Maps with a finite domain. A datatype may recurse through the keys as well as the values.
use vstd::set::Set;

#[verifier::external_body]
#[verifier::ext_equal]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verusc::covariant]
#[verusc::methods_in(vstd::map_lib::functions, vstd::map_lib::finite)]
pub tracked struct Map<K, V>(K, V);

impl<K, V> Map<K, V> {
    pub uninterp spec fn new(keys: Set<K>, value: spec_fn(K) -> V) -> Self;

    #[verifier::inline]
    pub open spec fn over(keys: Set<K>, value: spec_fn(K) -> V) -> Self { Self::new(keys, value) }
}

pub broadcast axiom fn lemma_map_new_domain<K, V>(keys: Set<K>, value: spec_fn(K) -> V)
    ensures (#[trigger] Map::new(keys, value)).dom() == keys;

pub broadcast axiom fn lemma_map_new_index<K, V>(keys: Set<K>, value: spec_fn(K) -> V, key: K)
    requires keys.contains(key),
    ensures #[trigger] Map::new(keys, value)[key] == value(key);

pub broadcast group group_map_over {
    lemma_map_new_domain,
    lemma_map_new_index,
}

map_core!(Map, Set);
