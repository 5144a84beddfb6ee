//! Hash sets whose view is the set of the views of their elements.
use std::hash::Hash;
use vstd::hash_map::keyed_by_view;
use vstd::seq::Seq;
use vstd::set::Set;
use vstd::view::View;

#[verifier::external_body]
#[verifier::reject_recursive_types(K)]
pub struct HashSetWithView<K: View + Eq + Hash>(K);

#[verifier::external_body]
pub struct StringHashSet(());

macro_rules! viewed_set {
    ([$($generics:tt)*] $Set:ty, $Key:ty, $Borrowed:ty, $Seen:ty, $lawful:expr, $axiom:ident) => {
        impl<$($generics)*> View for $Set {
            type V = Set<$Seen>;

            uninterp spec fn view(&self) -> Set<$Seen>;
        }

        impl<$($generics)*> $Set {
            pub uninterp spec fn spec_len(&self) -> usize;

            pub fn new() -> (set: Self)
                requires $lawful,
                ensures set@ == Set::<$Seen>::empty();

            pub fn with_capacity(capacity: usize) -> (set: Self)
                requires $lawful,
                ensures set@ == Set::<$Seen>::empty();

            #[verifier::when_used_as_spec(spec_len)]
            pub fn len(&self) -> (len: usize) ensures len == self.spec_len(), len == self@.len();

            pub fn is_empty(&self) -> bool returns self@.is_empty();

            pub fn contains(&self, key: &$Borrowed) -> bool returns self@.contains(key@);

            pub fn get<'a>(&'a self, key: &$Borrowed) -> (found: Option<&'a $Key>)
                ensures
                    found is Some == self@.contains(key@),
                    found is Some ==> found->0@ == key@ && $lawful;

            pub fn insert(&mut self, key: $Key) -> (is_new: bool)
                ensures
                    final(self)@ == old(self)@.insert(key@),
                    is_new != old(self)@.contains(key@);

            pub fn remove(&mut self, key: &$Borrowed) -> (found: bool)
                ensures final(self)@ == old(self)@.remove(key@), found == old(self)@.contains(key@);

            pub fn reserve(&mut self, additional: usize) ensures final(self)@ == old(self)@;

            pub fn clear(&mut self) ensures final(self)@ == Set::<$Seen>::empty();
        }

        pub broadcast axiom fn $axiom<$($generics)*>(set: &$Set)
            ensures #[trigger] set.spec_len() == set@.len();
    };
}

viewed_set!([K: View + Eq + Hash] HashSetWithView<K>, K, K, K::V, keyed_by_view::<K>(),
    axiom_hash_set_with_view_spec_len);
viewed_set!([] StringHashSet, String, str, Seq<char>, true, axiom_string_hash_set_spec_len);

#[verusc::default_broadcast]
pub broadcast group group_hash_set_axioms {
    axiom_hash_set_with_view_spec_len,
    axiom_string_hash_set_spec_len,
}
