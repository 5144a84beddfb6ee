//! Hash tables. Their contracts hold for keys and hashers that are known to behave.
use std::hash::{BuildHasher, Hash};

pub(crate) mod entry;

pub use self::entry::{Entry, OccupiedEntry, VacantEntry};
pub use std::hash::{DefaultHasher, RandomState};

#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verifier::reject_recursive_types(S)]
#[verifier::reject_recursive_types(A)]
#[verusc::covariant]
#[verusc::methods_in(std::collections::hash_map::entry, std::collections::unspecified)]
pub struct HashMap<K, V, S = RandomState, A: Allocator = Global>(K, V, S, A);

keyed_map!(HashMap[S], keys: [Eq + Hash], where: [S: BuildHasher], lawful: hashes::<K, S>(),
    cloning: true, order: |keys| true);

impl<K, V> HashMap<K, V> {
    pub fn with_capacity(capacity: usize) -> (map: Self) ensures map@ == Map::<K, V>::empty();
}

impl<K: Eq + Hash, V, S: BuildHasher, A: Allocator> HashMap<K, V, S, A> {
    pub fn reserve(&mut self, additional: usize) ensures final(self)@ == old(self)@;
}
