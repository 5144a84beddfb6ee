//! Maps, which in `#[proof]` mode own their values.
pub use vstd::map::*;

pub trait ProofMap<K, V>: Sized {
    spec fn entries(self) -> Map<K, V>;

    proof fn proof_empty() -> (tracked empty: Self)
        ensures empty.entries() == Map::<K, V>::empty();

    proof fn proof_insert(tracked &mut self, key: K, tracked value: V)
        ensures final(self).entries() == old(self).entries().insert(key, value);

    proof fn proof_remove(tracked &mut self, key: K) -> (tracked value: V)
        requires old(self).entries().dom().contains(key),
        ensures
            value == old(self).entries()[key],
            final(self).entries() == old(self).entries().remove(key);

    proof fn proof_borrow(tracked &self, key: K) -> (tracked value: &V)
        requires self.entries().dom().contains(key),
        ensures *value == self.entries()[key];
}

impl<K, V> ProofMap<K, V> for Map<K, V> {
    #[verifier::inline]
    open spec fn entries(self) -> Self { self }

    proof fn proof_empty() -> tracked Self { Map::tracked_empty() }

    proof fn proof_insert(tracked &mut self, key: K, tracked value: V) {
        self.tracked_insert(key, value)
    }

    proof fn proof_remove(tracked &mut self, key: K) -> tracked V { self.tracked_remove(key) }

    proof fn proof_borrow(tracked &self, key: K) -> tracked &V { self.tracked_borrow(key) }
}
