/// What the library's `HashSet` and `BTreeSet` have in common; the arguments are `keyed_map!`'s.
macro_rules! keyed_set {
    ($Set:ident[$($S:ident)?], keys: [$($Key:tt)*], where: [$($bounds:tt)*], lawful: $lawful:expr,
     cloning: $cloning:expr, order: |$keys:ident| $order:expr) => {
        use $crate::std::alloc::{Allocator, Global};
        use $crate::std::borrow::Borrow;
        use $crate::std::collections::keys::*;
        use $crate::std::iter::IteratorSpec;
        use $crate::vstd::seq::Seq;
        use $crate::vstd::set::Set;
        use $crate::vstd::view::{DeepView, View};

        impl<K, $($S,)? A: Allocator> View for $Set<K, $($S,)? A> {
            type V = Set<K>;

            uninterp spec fn view(&self) -> Set<K>;
        }

        impl<K: DeepView, $($S,)? A: Allocator> DeepView for $Set<K, $($S,)? A> {
            type V = Set<K::V>;

            open spec fn deep_view(&self) -> Set<K::V> { self@.map(|key: K| key.deep_view()) }
        }

        pub uninterp spec fn spec_len<K, $($S,)? A: Allocator>(set: &$Set<K, $($S,)? A>) -> usize;

        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_len<K, $($S,)? A: Allocator>(set: &$Set<K, $($S,)? A>)
            ensures $lawful ==> #[trigger] spec_len(set) == set@.len();

        #[cfg(not(dialect = "finite_sets"))]
        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_finite<K, $($S,)? A: Allocator>(set: &$Set<K, $($S,)? A>)
            ensures #[trigger] set@.finite();

        #[verusc::default_broadcast]
        pub broadcast axiom fn axiom_decreases<K, $($S,)? A: Allocator>(set: $Set<K, $($S,)? A>)
            ensures #[trigger] decreases_to!(set => set@);

        impl<K> $Set<K> {
            pub fn new() -> (set: Self) ensures set@ == Set::<K>::empty();
        }

        impl<K, $($S: Default)?> Default for $Set<K, $($S)?> {
            fn default() -> (set: Self) ensures set@ == Set::<K>::empty();
        }

        impl<K: Clone, $($S: Clone,)? A: Allocator + Clone> Clone for $Set<K, $($S,)? A> {
            fn clone(&self) -> (copy: Self) ensures ($lawful ==> $cloning) ==> copy@ == self@;
        }

        #[verifier::external_body]
        #[verifier::accept_recursive_types(K)]
        #[verusc::covariant]
        pub struct Iter<'a, K: 'a>(&'a K);

        sequence_iterator!(['a, K] Iter['a, K], SetIterGhostIterator.elements, &'a K);

        /// Each element once, in an order in which the set may visit them.
        #[verifier::inline]
        pub open spec fn lists<K>($keys: Seq<K>, set: Set<K>) -> bool {
            $keys.to_set() == set && $keys.no_duplicates() && $keys.len() == set.len() && $order
        }

        impl<K, $($S,)? A: Allocator> $Set<K, $($S,)? A> {
            #[verifier::when_used_as_spec(spec_len)]
            pub fn len(&self) -> usize returns spec_len(self);

            pub fn is_empty(&self) -> bool returns self@.is_empty();

            pub fn clear(&mut self) ensures final(self)@ == Set::<K>::empty();

            pub fn iter<'a>(&'a self) -> (iter: Iter<'a, K>)
                ensures iter.yields(iter.elements()), $lawful ==> lists(iter.elements(), self@);
        }

        impl<'a, K, $($S,)? A: Allocator> IntoIterator for &'a $Set<K, $($S,)? A> {
            type Item = &'a K;
            type IntoIter = Iter<'a, K>;

            fn into_iter(self) -> (iter: Iter<'a, K>)
                ensures iter.yields(iter.elements()), $lawful ==> lists(iter.elements(), self@);
        }

        impl<K: $($Key)*, $($S,)? A: Allocator> $Set<K, $($S,)? A> where $($bounds)* {
            pub fn insert(&mut self, key: K) -> (is_new: bool)
                ensures
                    $lawful ==> final(self)@ == old(self)@.insert(key)
                        && is_new != old(self)@.contains(key);

            pub fn contains<Q: ?Sized + $($Key)*>(&self, key: &Q) -> (found: bool)
                where K: Borrow<Q>
                ensures $lawful ==> found == set_contains_borrowed_key(self@, key);

            pub fn get<'a, Q: ?Sized + $($Key)*>(&'a self, key: &Q) -> (found: Option<&'a K>)
                where K: Borrow<Q>
                ensures
                    $lawful && found is None ==> !set_contains_borrowed_key(self@, key),
                    $lawful && found is Some ==> sets_borrowed_key_to_key(self@, key, found->0);

            pub fn remove<Q: ?Sized + $($Key)*>(&mut self, key: &Q) -> (found: bool)
                where K: Borrow<Q>
                ensures
                    $lawful ==> sets_differ_by_borrowed_key(old(self)@, final(self)@, key),
                    $lawful ==> found == set_contains_borrowed_key(old(self)@, key);
        }
    };
}
