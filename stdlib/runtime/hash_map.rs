use std::collections::HashMap;
use std::hash::Hash;

pub struct HashMapWithView<K, V>(HashMap<K, V>);
pub struct StringHashMap<V>(HashMap<String, V>);

macro_rules! map {
    ([$($generics:tt)*] $Map:ty, $Key:ty, $Borrowed:ty) => {
        impl<$($generics)*> $Map {
            pub fn new() -> Self {
                Self(HashMap::new())
            }

            pub fn with_capacity(capacity: usize) -> Self {
                Self(HashMap::with_capacity(capacity))
            }

            pub fn len(&self) -> usize {
                self.0.len()
            }

            pub fn is_empty(&self) -> bool {
                self.0.is_empty()
            }

            pub fn contains_key(&self, key: &$Borrowed) -> bool {
                self.0.contains_key(key)
            }

            pub fn get(&self, key: &$Borrowed) -> Option<&V> {
                self.0.get(key)
            }

            pub fn insert(&mut self, key: $Key, value: V) {
                self.0.insert(key, value);
            }

            pub fn remove(&mut self, key: &$Borrowed) -> Option<V> {
                self.0.remove(key)
            }

            pub fn union_prefer_right(&mut self, right: Self) {
                self.0.extend(right.0);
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

map!([K: Eq + Hash, V] HashMapWithView<K, V>, K, K);
map!([V] StringHashMap<V>, String, str);
