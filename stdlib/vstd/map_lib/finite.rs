//! Lemmas about the finite `Map`.
use vstd::map::finite::Map;
use vstd::set::Set;

pub use vstd::map::finite::lemma_map_new_domain;

map_lemmas!(Map, Set, set_lib);

pub broadcast proof fn lemma_map_new_values<K, V>(keys: Set<K>, value: spec_fn(K) -> V)
    ensures #[trigger] Map::new(keys, value).values() =~= keys.map(value),
{
}

pub broadcast group group_map_properties {
    lemma_map_new_domain,
    lemma_map_new_values,
}
