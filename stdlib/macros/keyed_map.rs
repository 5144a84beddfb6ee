/// What the library's `HashMap` and `BTreeMap` have in common. `lawful` says that the keys behave,
/// `cloning` that they do in a clone too, and `order` what is known of the order in which they are
/// visited.
macro_rules! keyed_map {
    ($Map:ident[$($S:ident)?], keys: [$($Key:tt)*], where: [$($bounds:tt)*], lawful: $lawful:expr,
     cloning: $cloning:expr, order: |$keys:ident| $order:expr) => {
        use $crate::std::alloc::{Allocator, Global};
        use $crate::std::borrow::Borrow;
        use $crate::std::collections::keys::*;
        use $crate::std::iter::IteratorSpec;
        use $crate::vstd::map::Map;
        use $crate::vstd::relations::injective;
        use $crate::vstd::seq::Seq;
        use $crate::vstd::view::{DeepView, View};

        impl<K, V, $($S,)? A: Allocator> View for $Map<K, V, $($S,)? A> {
            type V = Map<K, V>;

            uninterp spec fn view(&self) -> Map<K, V>;
        }

        impl<K: DeepView, V: DeepView, $($S,)? A: Allocator> DeepView for $Map<K, V, $($S,)? A> {
            type V = Map<K::V, V::V>;

            open spec fn deep_view(&self) -> Map<K::V, V::V> { deep_view_of(*self) }
        }

        /// Where two keys have one deep view, the value is that of either.
        #[verifier::opaque]
        pub open spec fn deep_view_of<K: DeepView, V: DeepView, $($S,)? A: Allocator>(
            map: $Map<K, V, $($S,)? A>,
        ) -> Map<K::V, V::V> {
            let map = map@;
            Map::over(
                map.dom().map(|key: K| key.deep_view()),
                |seen: K::V| map[choose|key: K| map.contains_key(key)
                    && #[trigger] key.deep_view() == seen].deep_view(),
            )
        }

        pub broadcast proof fn deep_view_dom<K: DeepView, V: DeepView>(map: $Map<K, V>)
            ensures #[trigger] map.deep_view().dom() == map@.dom().map(|key: K| key.deep_view()),
        {
            reveal(deep_view_of);
        }

        pub broadcast proof fn deep_view_entries<K: DeepView, V: DeepView>(map: $Map<K, V>)
            requires injective(|key: K| key.deep_view()),
            ensures
                (#[trigger] map.deep_view()).dom() == map@.dom().map(|key: K| key.deep_view()),
                forall|key: K| #[trigger] map@.contains_key(key) ==>
                    map.deep_view().contains_pair(key.deep_view(), map@[key].deep_view()),
                forall|seen: K::V| #[trigger] map.deep_view().contains_key(seen) ==>
                    exists|key: K| #[trigger] map@.contains_key(key) && key.deep_view() == seen,
        {
            reveal(deep_view_of);
            let see = |key: K| key.deep_view();
            assert(forall|key: K| #[trigger] key.deep_view() == see(key));
        }

        pub broadcast proof fn deep_view_values<K: DeepView, V: DeepView>(map: $Map<K, V>)
            requires injective(|key: K| key.deep_view()),
            ensures
                #[trigger] map.deep_view().values() =~=
                    map@.values().map(|value: V| value.deep_view()),
        {
            deep_view_entries(map);
            assert(forall|key: K| #[trigger] map@.contains_key(key) ==>
                map@.values().contains(map@[key]));
        }

        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_deep_view_borrow<K, V, Q>(map: $Map<K, V>, key: &Q)
            where
                K: DeepView + Borrow<Q> + BorrowsView<Q>,
                V: DeepView,
                Q: ?Sized + View<V = <K as DeepView>::V>,
            requires injective(|key: K| key.deep_view()),
            ensures
                #[trigger] contains_borrowed_key(map@, key) ==
                    map.deep_view().contains_key(Q::view(key));

        pub uninterp spec fn spec_len<K, V, $($S,)? A: Allocator>(
            map: &$Map<K, V, $($S,)? A>,
        ) -> usize;

        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_len<K, V, $($S,)? A: Allocator>(map: &$Map<K, V, $($S,)? A>)
            ensures $lawful ==> #[trigger] spec_len(map) == map@.len();

        #[cfg(not(dialect = "finite_sets"))]
        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_finite<K, V, $($S,)? A: Allocator>(map: &$Map<K, V, $($S,)? A>)
            ensures #[trigger] map@.dom().finite();

        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_decreases<K, V, $($S,)? A: Allocator>(
            map: $Map<K, V, $($S,)? A>,
        )
            ensures #[trigger] decreases_to!(map => map@);

        impl<K, V> $Map<K, V> {
            pub fn new() -> (map: Self) ensures map@ == Map::<K, V>::empty();
        }

        impl<K, V, $($S: Default)?> Default for $Map<K, V, $($S)?> {
            fn default() -> (map: Self) ensures map@ == Map::<K, V>::empty();
        }

        impl<K: Clone, V: Clone, $($S: Clone,)? A: Allocator + Clone> Clone
            for $Map<K, V, $($S,)? A> {
            // The view of a map with lawless keys says only whether it is empty, as its clone is.
            fn clone(&self) -> (copy: Self)
                ensures
                    ($lawful ==> $cloning) ==> {
                        &&& copy@.dom() == self@.dom()
                        &&& forall|key: K|
                            #![trigger copy@.contains_key(key)] #![trigger copy@[key]]
                            copy@.contains_key(key) ==>
                                $crate::vstd::pervasive::cloned(self@[key], copy@[key])
                    },
                    self@ =~= copy@ ==> self@ == copy@;
        }

        #[verifier::external_body]
        #[verifier::accept_recursive_types(K)]
        #[verifier::accept_recursive_types(V)]
        #[verusc::covariant]
        pub struct Iter<'a, K: 'a, V: 'a>(&'a K, &'a V);

        #[verifier::external_body]
        #[verifier::accept_recursive_types(K)]
        #[verifier::accept_recursive_types(V)]
        #[verusc::covariant]
        pub struct Keys<'a, K: 'a, V: 'a>(&'a K, &'a V);

        #[verifier::external_body]
        #[verifier::accept_recursive_types(K)]
        #[verifier::accept_recursive_types(V)]
        #[verusc::covariant]
        pub struct Values<'a, K: 'a, V: 'a>(&'a K, &'a V);

        sequence_iterator!(['a, K, V] Iter['a, K, V], MapIterGhostIterator.kv_pairs,
            (&'a K, &'a V));
        sequence_iterator!(['a, K, V] Keys['a, K, V], KeysGhostIterator.keys, &'a K);
        sequence_iterator!(['a, K, V] Values['a, K, V], ValuesGhostIterator.values, &'a V);

        /// Each key once, in an order in which the map may visit them.
        #[verifier::inline]
        pub open spec fn lists_keys<K, V>($keys: Seq<K>, map: Map<K, V>) -> bool {
            $keys.to_set() == map.dom() && $keys.no_duplicates() && $keys.len() == map.dom().len()
                && $order
        }

        #[verifier::inline]
        pub open spec fn lists_entries<K, V>(entries: Seq<(K, V)>, map: Map<K, V>) -> bool {
            &&& lists_keys(entries.map_values(|entry: (K, V)| entry.0), map)
            &&& entries.to_set() == map.kv_pairs()
            &&& entries.no_duplicates()
            &&& forall|i: int| 0 <= i < entries.len() ==>
                map.contains_pair((#[trigger] entries[i]).0, entries[i].1)
            &&& forall|key: K|
                #[trigger] map.contains_key(key) ==> entries.contains((key, map[key]))
        }

        /// The order again, of the references that the iterator gives.
        #[cfg(dialect = "iterator_sequences")]
        #[verifier::inline]
        pub open spec fn is_in_order<'a, K, V>(iter: Iter<'a, K, V>) -> bool {
            let $keys = iter.items().map_values(|entry: (&K, &V)| *entry.0);
            $order
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        #[verifier::inline]
        pub open spec fn is_in_order<'a, K, V>(iter: Iter<'a, K, V>) -> bool { true }

        impl<K, V, $($S,)? A: Allocator> $Map<K, V, $($S,)? A> {
            #[verifier::inline]
            pub open spec fn spec_index(&self, key: K) -> V
                recommends self@.contains_key(key),
            {
                self@.index(key)
            }

            #[verifier::when_used_as_spec(spec_len)]
            pub fn len(&self) -> usize returns spec_len(self);

            pub fn is_empty(&self) -> bool returns self@.is_empty();

            pub fn clear(&mut self) ensures final(self)@ == Map::<K, V>::empty();

            pub fn iter<'a>(&'a self) -> (iter: Iter<'a, K, V>)
                ensures
                    iter.yields(iter.elements()),
                    $lawful ==> lists_entries(iter.elements(), self@) && is_in_order(iter);

            pub fn keys<'a>(&'a self) -> (iter: Keys<'a, K, V>)
                ensures
                    iter.yields(iter.elements()),
                    $lawful ==> lists_keys(iter.elements(), self@);

            pub fn values<'a>(&'a self) -> (iter: Values<'a, K, V>)
                ensures
                    iter.yields(iter.elements()),
                    $lawful ==> iter.elements().to_set() == self@.values(),
                    $lawful ==> exists|keys: Seq<K>| #![trigger keys.to_set()]
                        lists_keys(keys, self@)
                            && iter.elements() == keys.map_values(|key: K| self@[key]);
        }

        impl<'a, K, V, $($S,)? A: Allocator> IntoIterator for &'a $Map<K, V, $($S,)? A> {
            type Item = (&'a K, &'a V);
            type IntoIter = Iter<'a, K, V>;

            fn into_iter(self) -> (iter: Iter<'a, K, V>)
                ensures
                    iter.yields(iter.elements()),
                    $lawful ==> lists_entries(iter.elements(), self@) && is_in_order(iter);
        }

        impl<K: $($Key)*, V, $($S,)? A: Allocator> $Map<K, V, $($S,)? A> where $($bounds)* {
            pub fn insert(&mut self, key: K, value: V) -> (replaced: Option<V>)
                ensures
                    $lawful ==> final(self)@ == old(self)@.insert(key, value)
                        && replaced == old(self)@.get(key);

            pub fn contains_key<Q: ?Sized + $($Key)*>(&self, key: &Q) -> (found: bool)
                where K: Borrow<Q>
                ensures $lawful ==> found == contains_borrowed_key(self@, key);

            pub fn get<'a, Q: ?Sized + $($Key)*>(&'a self, key: &Q) -> (found: Option<&'a V>)
                where K: Borrow<Q>
                ensures
                    $lawful && found is None ==> !contains_borrowed_key(self@, key),
                    $lawful && found is Some ==> maps_borrowed_key_to_value(self@, key, *found->0);

            pub fn remove<Q: ?Sized + $($Key)*>(&mut self, key: &Q) -> (found: Option<V>)
                where K: Borrow<Q>
                ensures
                    $lawful ==> borrowed_key_removed(old(self)@, final(self)@, key),
                    $lawful && found is None ==> !contains_borrowed_key(old(self)@, key),
                    $lawful && found is Some ==>
                        maps_borrowed_key_to_value(old(self)@, key, found->0);
        }
    };
}
