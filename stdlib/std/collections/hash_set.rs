//! Hash sets. Their contracts hold for elements and hashers that are known to behave.
use std::hash::{BuildHasher, Hash, RandomState};

#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::reject_recursive_types(S)]
#[verifier::reject_recursive_types(A)]
#[verusc::covariant]
#[verusc::methods_in(std::collections::unspecified)]
pub struct HashSet<K, S = RandomState, A: Allocator = Global>(K, S, A);

keyed_set!(HashSet[S], keys: [Eq + Hash], where: [S: BuildHasher], lawful: hashes::<K, S>(),
    cloning: true, order: |keys| true);

impl<K> HashSet<K> {
    pub fn with_capacity(capacity: usize) -> (set: Self) ensures set@ == Set::<K>::empty();
}

impl<K: Eq + Hash, S: BuildHasher, A: Allocator> HashSet<K, S, A> {
    pub fn reserve(&mut self, additional: usize) ensures final(self)@ == old(self)@;
}
