/// What the library's two kinds of map share. The module that invokes this defines `over`, which
/// tabulates a function on a set of keys, and gives its axioms.
macro_rules! map_core {
    ($Map:ident, $Set:ident) => {
        impl<K, V> $Map<K, V> {
            pub uninterp spec fn dom(self) -> $Set<K>;

            pub uninterp spec fn index(self, key: K) -> V
                recommends self.dom().contains(key);

            #[verifier::inline]
            pub open spec fn spec_index(self, key: K) -> V
                recommends self.dom().contains(key),
            {
                self.index(key)
            }

            #[verifier::inline]
            pub open spec fn contains_key(self, key: K) -> bool { self.dom().contains(key) }

            pub open spec fn len(self) -> nat { self.dom().len() }

            pub closed spec fn empty() -> Self { Self::over($Set::empty(), |key: K| missing()) }

            pub closed spec fn insert(self, key: K, value: V) -> Self {
                Self::over(self.dom().insert(key), |k: K| if k == key { value } else { self[k] })
            }

            pub closed spec fn remove(self, key: K) -> Self {
                Self::over(self.dom().remove(key), |k: K| self[k])
            }
        }

        // What every map gives for a key that it lacks.
        uninterp spec fn missing<V>() -> V;

        axiom fn index_missing<K, V>(m: $Map<K, V>, key: K)
            ensures !m.contains_key(key) ==> m[key] == missing::<V>();

        pub broadcast axiom fn lemma_map_ext_equal<K, V>(a: $Map<K, V>, b: $Map<K, V>)
            ensures
                #[trigger] (a =~= b) == (a.dom() =~= b.dom() && forall|key: K|
                    #![trigger a[key]] #![trigger b[key]]
                    a.contains_key(key) ==> a[key] == b[key]);

        pub broadcast proof fn lemma_map_ext_equal_deep<K, V>(a: $Map<K, V>, b: $Map<K, V>)
            ensures
                #[trigger] (a =~~= b) == (a.dom() =~= b.dom() && forall|key: K|
                    #![trigger a[key]] #![trigger b[key]]
                    a.contains_key(key) ==> a[key] =~~= b[key]),
        {
            lemma_map_ext_equal(a, b);
        }

        pub broadcast axiom fn axiom_map_index_decreases<K, V>(m: $Map<K, V>, key: K)
            requires m.contains_key(key),
            ensures #[trigger] decreases_to!(m => m[key]);

        pub broadcast proof fn lemma_map_empty<K, V>()
            ensures #[trigger] $Map::<K, V>::empty().dom() == $Set::<K>::empty(),
        {
        }

        pub broadcast proof fn lemma_map_insert_domain<K, V>(m: $Map<K, V>, key: K, value: V)
            ensures #[trigger] m.insert(key, value).dom() == m.dom().insert(key),
        {
        }

        pub broadcast proof fn lemma_map_remove_domain<K, V>(m: $Map<K, V>, key: K)
            ensures #[trigger] m.remove(key).dom() == m.dom().remove(key),
        {
        }

        pub broadcast proof fn lemma_map_insert_same<K, V>(m: $Map<K, V>, key: K, value: V)
            ensures #[trigger] m.insert(key, value)[key] == value,
        {
        }

        pub broadcast proof fn lemma_map_insert_different<K, V>(
            m: $Map<K, V>,
            read: K,
            written: K,
            value: V,
        )
            requires read != written,
            ensures #[trigger] m.insert(written, value)[read] == m[read],
        {
            index_missing(m, read);
            index_missing(m.insert(written, value), read);
        }

        pub broadcast proof fn lemma_map_remove_different<K, V>(m: $Map<K, V>, read: K, removed: K)
            requires read != removed,
            ensures #[trigger] m.remove(removed)[read] == m[read],
        {
            index_missing(m, read);
            index_missing(m.remove(removed), read);
        }

        #[verusc::default_broadcast]
        pub broadcast group group_map_lemmas {
            group_map_over,
            lemma_map_ext_equal,
            lemma_map_ext_equal_deep,
            axiom_map_index_decreases,
            lemma_map_empty,
            lemma_map_insert_domain,
            lemma_map_remove_domain,
            lemma_map_insert_same,
            lemma_map_insert_different,
            lemma_map_remove_different,
        }

        // Older names.
        pub use self::{
            group_map_lemmas as group_map_axioms,
            lemma_map_empty as axiom_map_empty,
            lemma_map_ext_equal as axiom_map_ext_equal,
            lemma_map_ext_equal_deep as axiom_map_ext_equal_deep,
            lemma_map_insert_different as axiom_map_insert_different,
            lemma_map_insert_domain as axiom_map_insert_domain,
            lemma_map_insert_same as axiom_map_insert_same,
            lemma_map_remove_different as axiom_map_remove_different,
            lemma_map_remove_domain as axiom_map_remove_domain,
        };
    };
}
