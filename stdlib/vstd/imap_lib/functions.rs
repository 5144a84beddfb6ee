//! The derived functions of `IMap`.
use vstd::imap::IMap;
use vstd::iset::ISet;

map_functions!(IMap, ISet);

impl<K, V> IMap<K, V> {
    pub open spec fn values(self) -> ISet<V> { ISet::new(|value: V| self.contains_value(value)) }

    pub open spec fn kv_pairs(self) -> ISet<(K, V)> {
        ISet::new(|pair: (K, V)| self.contains_key(pair.0) && pair.1 == self[pair.0])
    }
}
