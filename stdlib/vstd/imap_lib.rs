//! Functions and lemmas about `IMap`.
use vstd::imap::IMap;
use vstd::iset::ISet;

pub(crate) mod functions;

map_lemmas!(IMap, ISet, iset_lib);

pub broadcast proof fn lemma_imap_new_domain<K, V>(has: spec_fn(K) -> bool, value: spec_fn(K) -> V)
    ensures #[trigger] IMap::new(has, value).dom() =~= ISet::new(|key: K| has(key)),
{
}

pub broadcast proof fn lemma_imap_new_values<K, V>(has: spec_fn(K) -> bool, value: spec_fn(K) -> V)
    ensures
        #[trigger] IMap::new(has, value).values() =~=
            ISet::new(|v: V| exists|key: K| #[trigger] has(key) && #[trigger] value(key) == v),
{
    assert(forall|key: K| #[trigger] has(key) ==> IMap::new(has, value).contains_key(key));
}

impl<K, V> IMap<K, V> {
    pub broadcast proof fn lemma_imap_remove_keys_insert(self, keys: ISet<K>, key: K, value: V)
        ensures
            #[trigger] self.insert(key, value).remove_keys(keys) =~=
                if keys.contains(key) {
                    self.remove_keys(keys)
                } else {
                    self.remove_keys(keys).insert(key, value)
                },
    {
    }
}

pub broadcast group group_imap_properties {
    lemma_imap_new_domain,
    lemma_imap_new_values,
}

/// The older way to get `group_imap_properties`, for one type of map.
pub proof fn lemma_map_properties<K, V>()
    ensures
        forall|has: spec_fn(K) -> bool, value: spec_fn(K) -> V|
            #[trigger] IMap::new(has, value).dom() == ISet::new(|key: K| has(key)),
        forall|has: spec_fn(K) -> bool, value: spec_fn(K) -> V|
            #[trigger] IMap::new(has, value).values() ==
                ISet::new(|v: V| exists|key: K| #[trigger] has(key) && #[trigger] value(key) == v),
{
    broadcast use group_imap_properties;
}

pub use self::{group_map_extra as group_imap_extra, group_map_union as group_imap_union};
