use std::collections::HashSet;
use std::hash::Hash;

pub struct HashSetWithView<K>(HashSet<K>);
pub struct StringHashSet(HashSet<String>);

macro_rules! set {
    ([$($generics:tt)*] $Set:ty, $Key:ty, $Borrowed:ty) => {
        impl<$($generics)*> $Set {
            pub fn new() -> Self {
                Self(HashSet::new())
            }

            pub fn with_capacity(capacity: usize) -> Self {
                Self(HashSet::with_capacity(capacity))
            }

            pub fn len(&self) -> usize {
                self.0.len()
            }

            pub fn is_empty(&self) -> bool {
                self.0.is_empty()
            }

            pub fn contains(&self, key: &$Borrowed) -> bool {
                self.0.contains(key)
            }

            pub fn get(&self, key: &$Borrowed) -> Option<&$Key> {
                self.0.get(key)
            }

            pub fn insert(&mut self, key: $Key) -> bool {
                self.0.insert(key)
            }

            pub fn remove(&mut self, key: &$Borrowed) -> bool {
                self.0.remove(key)
            }

            pub fn reserve(&mut self, additional: usize) {
                self.0.reserve(additional);
            }

            pub fn clear(&mut self) {
                self.0.clear();
            }
        }
    };
}

set!([K: Eq + Hash] HashSetWithView<K>, K, K);
set!([] StringHashSet, String, str);
