//! Hash tables whose view is keyed by the views of their keys.
use std::collections::keys::obeys_key_model;
use std::hash::Hash;
use vstd::map::Map;
use vstd::seq::Seq;
use vstd::view::View;

#[verifier::external_body]
#[verifier::reject_recursive_types(K)]
#[verifier::reject_recursive_types(V)]
pub struct HashMapWithView<K: View + Eq + Hash, V>(K, V);

#[verifier::external_body]
#[verifier::reject_recursive_types(V)]
pub struct StringHashMap<V>(V);

/// Keys behave, and are the same whenever their views are.
#[verifier::inline]
pub open spec fn keyed_by_view<K: View>() -> bool {
    obeys_key_model::<K>() && forall|a: K, b: K| #![trigger a@, b@] a@ == b@ ==> a == b
}

macro_rules! viewed_map {
    ([$($generics:tt)*] $Map:ty, $Key:ty, $Borrowed:ty, $Seen:ty, $lawful:expr, $axiom:ident) => {
        impl<$($generics)*> View for $Map {
            type V = Map<$Seen, V>;

            uninterp spec fn view(&self) -> Map<$Seen, V>;
        }

        impl<$($generics)*> $Map {
            pub uninterp spec fn spec_len(&self) -> usize;

            pub fn new() -> (map: Self)
                requires $lawful,
                ensures map@ == Map::<$Seen, V>::empty();

            pub fn with_capacity(capacity: usize) -> (map: Self)
                requires $lawful,
                ensures map@ == Map::<$Seen, V>::empty();

            #[verifier::when_used_as_spec(spec_len)]
            pub fn len(&self) -> (len: usize) ensures len == self.spec_len(), len == self@.len();

            pub fn is_empty(&self) -> bool returns self@.is_empty();

            pub fn contains_key(&self, key: &$Borrowed) -> bool returns self@.contains_key(key@);

            pub fn get<'a>(&'a self, key: &$Borrowed) -> (found: Option<&'a V>)
                ensures
                    found is Some == self@.contains_key(key@),
                    found is Some ==> *found->0 == self@[key@];

            pub fn insert(&mut self, key: $Key, value: V)
                ensures final(self)@ == old(self)@.insert(key@, value);

            pub fn remove(&mut self, key: &$Borrowed) -> (found: Option<V>)
                ensures
                    found == old(self)@.get(key@),
                    final(self)@ == old(self)@.remove(key@),
                    found is None ==> final(self)@ == old(self)@;

            pub fn union_prefer_right(&mut self, right: Self)
                ensures final(self)@ == old(self)@.union_prefer_right(right@);

            pub fn reserve(&mut self, additional: usize) ensures final(self)@ == old(self)@;

            pub fn clear(&mut self) ensures final(self)@ == Map::<$Seen, V>::empty();
        }

        pub broadcast axiom fn $axiom<$($generics)*>(map: &$Map)
            ensures #[trigger] map.spec_len() == map@.len();
    };
}

viewed_map!([K: View + Eq + Hash, V] HashMapWithView<K, V>, K, K, K::V, keyed_by_view::<K>(),
    axiom_hash_map_with_view_spec_len);
viewed_map!([V] StringHashMap<V>, String, str, Seq<char>, true, axiom_string_hash_map_spec_len);

#[verusc::default_broadcast]
pub broadcast group group_hash_map_axioms {
    axiom_hash_map_with_view_spec_len,
    axiom_string_hash_map_spec_len,
}
