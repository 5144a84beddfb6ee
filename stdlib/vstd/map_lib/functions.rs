//! The derived functions of the finite `Map`.
use vstd::imap::IMap;
use vstd::map::finite::Map;
use vstd::set::Set;

map_functions!(Map, Set);

impl<K, V> Map<K, V> {
    pub open spec fn values(self) -> Set<V> { self.dom().map(|key: K| self[key]) }

    pub open spec fn kv_pairs(self) -> Set<(K, V)> { self.dom().map(|key: K| (key, self[key])) }

    pub open spec fn to_imap(self) -> IMap<K, V> { self.dom().to_iset().mk_map(|key: K| self[key]) }

    pub open spec fn congruent(self, other: IMap<K, V>) -> bool {
        &&& self.dom().congruent(other.dom())
        &&& forall|key: K| #[trigger] self.contains_key(key) ==> other[key] == self[key]
    }
}
