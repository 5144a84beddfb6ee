/// The functions that `vstd::std_specs` has for the iterators of a map and a set of the library.
macro_rules! keyed_names {
    ($map:ident $set:ident $set_elements:ident) => {
        use $crate::std::collections::{$map, $set};
        use $crate::vstd::seq::Seq;

        #[verifier::inline]
        pub open spec fn into_iter<'a, K, V>(iter: $map::Iter<'a, K, V>) -> Seq<(K, V)> {
            iter.elements()
        }

        #[verifier::inline]
        pub open spec fn into_iter_keys<'a, K, V>(iter: $map::Keys<'a, K, V>) -> Seq<K> {
            iter.elements()
        }

        #[verifier::inline]
        pub open spec fn into_iter_values<'a, K, V>(iter: $map::Values<'a, K, V>) -> Seq<V> {
            iter.elements()
        }

        #[verifier::inline]
        pub open spec fn $set_elements<'a, K>(iter: $set::Iter<'a, K>) -> Seq<K> { iter.elements() }
    };
}
