//! Maps whose domain may be infinite.
use vstd::iset::ISet;

#[verifier::external_body]
#[verifier::ext_equal]
#[verifier::reject_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verusc::methods_in(vstd::imap_lib::functions, vstd::imap_lib)]
pub tracked struct IMap<K, V>(K, V);

impl<K> ISet<K> {
    pub uninterp spec fn mk_map<V>(self, value: spec_fn(K) -> V) -> IMap<K, V>;
}

impl<K, V> IMap<K, V> {
    #[verifier::inline]
    pub open spec fn over(keys: ISet<K>, value: spec_fn(K) -> V) -> Self { keys.mk_map(value) }

    pub open spec fn new(has: spec_fn(K) -> bool, value: spec_fn(K) -> V) -> Self {
        Self::over(ISet::new(has), value)
    }

    pub open spec fn total(value: spec_fn(K) -> V) -> Self { Self::over(ISet::full(), value) }
}

pub broadcast axiom fn lemma_iset_mk_map_domain<K, V>(keys: ISet<K>, value: spec_fn(K) -> V)
    ensures #[trigger] keys.mk_map(value).dom() == keys;

pub broadcast axiom fn lemma_iset_mk_map_index<K, V>(keys: ISet<K>, value: spec_fn(K) -> V, key: K)
    requires keys.contains(key),
    ensures #[trigger] keys.mk_map(value)[key] == value(key);

pub broadcast group group_map_over {
    lemma_iset_mk_map_domain,
    lemma_iset_mk_map_index,
}

map_core!(IMap, ISet);

pub use self::{
    axiom_map_index_decreases as axiom_imap_index_decreases_finite,
    axiom_map_index_decreases as axiom_imap_index_decreases_infinite,
    group_map_lemmas as group_imap_lemmas,
    lemma_map_empty as lemma_imap_empty,
    lemma_map_ext_equal as lemma_imap_ext_equal,
    lemma_map_ext_equal_deep as lemma_imap_ext_equal_deep,
    lemma_map_insert_different as lemma_imap_insert_different,
    lemma_map_insert_domain as lemma_imap_insert_domain,
    lemma_map_insert_same as lemma_imap_insert_same,
    lemma_map_remove_different as lemma_imap_remove_different,
    lemma_map_remove_domain as lemma_imap_remove_domain,
};
