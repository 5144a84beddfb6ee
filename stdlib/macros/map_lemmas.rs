/// Lemmas about either kind of map of the library, given the module of lemmas about its sets.
macro_rules! map_lemmas {
    ($Map:ident, $Set:ident, $set_lib:ident) => {
        use $crate::vstd::seq::Seq;
        use $crate::vstd::$set_lib;

        impl<K, V> $Map<K, V> {
            pub proof fn lemma_remove_equivalency(self, key: K)
                ensures self.remove(key).dom() == self.dom().remove(key),
            {
            }

            pub proof fn lemma_remove_key_len(self, key: K)
                requires self.dom().finite(), self.contains_key(key),
                ensures self.remove(key).dom().len() + 1 == self.dom().len(),
            {
            }

            pub proof fn lemma_remove_keys_len(self, keys: $Set<K>)
                requires
                    self.dom().finite(),
                    forall|key: K| #[trigger] keys.contains(key) ==> self.contains_key(key),
                ensures self.remove_keys(keys).dom().len() == self.dom().len() - keys.len(),
            {
                assert(self.dom() * keys =~= keys);
                $set_lib::lemma_set_difference_len(self.dom(), keys);
            }

            pub proof fn lemma_values_len(self)
                requires self.dom().finite(),
                ensures
                    self.values().finite(),
                    self.values().len() <= self.dom().len(),
                    self.is_injective() ==> self.values().len() == self.dom().len(),
            {
                assert(self.values() =~= self.dom().map(|key: K| self[key]));
                $set_lib::lemma_map_size_bound(self.dom(), self.values(), |key: K| self[key]);
            }

            pub proof fn lemma_injective_values_len(self)
                requires self.dom().finite(), self.is_injective(),
                ensures self.values().finite(), self.values().len() == self.dom().len(),
            {
                self.lemma_values_len();
            }

            pub proof fn lemma_invert_is_injective(self)
                ensures self.invert().is_injective(),
            {
                assert(forall|key: K| #[trigger] self.contains_key(key) ==>
                    self.contains_pair(key, self[key]));
            }

            pub proof fn get_dom_value_any(self, test: spec_fn(V) -> bool)
                ensures self.dom().any(|key: K| test(self[key])) == self.values().any(test),
            {
                assert(forall|key: K| #[trigger] self.contains_key(key) ==>
                    self.values().contains(self[key]));
            }

            pub proof fn lemma_submap_eq_iff(self, other: Self)
                ensures (self == other) == (self <= other && other <= self),
            {
                if self <= other && other <= self {
                    assert(self.dom() =~= other.dom());
                    assert(self =~= other);
                }
            }

            pub broadcast proof fn lemma_map_remove_keys_insert(
                self,
                keys: $Set<K>,
                key: K,
                value: V,
            )
                ensures
                    #[trigger] self.insert(key, value).remove_keys(keys) =~=
                        if keys.contains(key) {
                            self.remove_keys(keys)
                        } else {
                            self.remove_keys(keys).insert(key, value)
                        },
            {
            }

            pub broadcast proof fn lemma_filter_keys_insert(
                self,
                keep: spec_fn(K) -> bool,
                key: K,
                value: V,
            )
                ensures
                    #[trigger] self.insert(key, value).filter_keys(keep) =~=
                        if keep(key) {
                            self.filter_keys(keep).insert(key, value)
                        } else {
                            self.filter_keys(keep)
                        },
            {
            }

            pub broadcast proof fn lemma_insert_contains_value(self, key: K, value: V)
                ensures #[trigger] self.insert(key, value).contains_value(value),
            {
                assert(self.insert(key, value).contains_key(key));
            }

            pub broadcast proof fn lemma_insert_invariant_contains(self, other: V, key: K, value: V)
                requires other != value, !self.contains_pair(key, other),
                ensures
                    #[trigger] self.insert(key, value).contains_value(other) ==
                        self.contains_value(other),
            {
                assert(forall|k: K| #[trigger] self.contains_key(k) ==>
                    self.insert(key, value).contains_key(k));
            }
        }

        impl<K, V> $Map<Seq<K>, V> {
            /// The entries whose keys start with `prefix`, with that taken off.
            pub closed spec fn prefixed_entries(self, prefix: Seq<K>) -> Self {
                let keys = self.dom().map_by(|key: Seq<K>| key.skip(prefix.len() as int),
                    |rest: Seq<K>| prefix + rest);
                Self::over(keys, |rest: Seq<K>| self[prefix + rest])
            }

            #[verusc::default_broadcast]
            pub broadcast proof fn lemma_prefixed_entries_contains(
                self,
                prefix: Seq<K>,
                rest: Seq<K>,
            )
                ensures
                    #[trigger] self.prefixed_entries(prefix).contains_key(rest) ==
                        self.contains_key(prefix + rest),
            {
                assert((prefix + rest).skip(prefix.len() as int) =~= rest);
            }

            #[verusc::default_broadcast]
            pub broadcast proof fn prefixed_entries_index(self, prefix: Seq<K>, rest: Seq<K>)
                requires self.prefixed_entries(prefix).contains_key(rest),
                ensures #[trigger] self.prefixed_entries(prefix)[rest] == self[prefix + rest],
            {
            }

            pub broadcast proof fn lemma_prefixed_entries_get(self, prefix: Seq<K>, rest: Seq<K>)
                requires self.prefixed_entries(prefix).contains_key(rest),
                ensures self.prefixed_entries(prefix)[rest] == #[trigger] self[prefix + rest],
            {
            }

            pub broadcast proof fn lemma_prefixed_entries_insert(
                self,
                prefix: Seq<K>,
                rest: Seq<K>,
                value: V,
            )
                ensures
                    #[trigger] self.insert(prefix + rest, value).prefixed_entries(prefix) =~=
                        self.prefixed_entries(prefix).insert(rest, value),
            {
                assert(forall|tail: Seq<K>| (#[trigger] (prefix
                    + tail)).skip(prefix.len() as int) =~= tail);
            }

            pub broadcast proof fn lemma_prefixed_entries_union(self, right: Self, prefix: Seq<K>)
                ensures
                    #[trigger] self.union_prefer_right(right).prefixed_entries(prefix) =~=
                        self.prefixed_entries(prefix)
                            .union_prefer_right(right.prefixed_entries(prefix)),
            {
            }
        }

        pub broadcast group group_map_extra {
            $Map::lemma_insert_contains_value,
            $Map::lemma_insert_invariant_contains,
            $Map::lemma_filter_keys_insert,
            $Map::lemma_map_remove_keys_insert,
            $Map::lemma_prefixed_entries_contains,
            $Map::lemma_prefixed_entries_get,
            $Map::lemma_prefixed_entries_insert,
            $Map::lemma_prefixed_entries_union,
        }

        pub broadcast proof fn lemma_union_dom<K, V>(a: $Map<K, V>, b: $Map<K, V>)
            ensures #[trigger] a.union_prefer_right(b).dom() == a.dom() + b.dom(),
        {
        }

        pub broadcast proof fn lemma_union_insert_left<K, V>(
            a: $Map<K, V>,
            b: $Map<K, V>,
            key: K,
            value: V,
        )
            requires !b.contains_key(key),
            ensures
                #[trigger] a.insert(key, value).union_prefer_right(b) =~=
                    a.union_prefer_right(b).insert(key, value),
        {
        }

        pub broadcast proof fn lemma_union_insert_right<K, V>(
            a: $Map<K, V>,
            b: $Map<K, V>,
            key: K,
            value: V,
        )
            ensures
                #[trigger] a.union_prefer_right(b.insert(key, value)) =~=
                    a.union_prefer_right(b).insert(key, value),
        {
        }

        pub broadcast proof fn lemma_union_remove_left<K, V>(a: $Map<K, V>, b: $Map<K, V>, key: K)
            requires a.contains_key(key), !b.contains_key(key),
            ensures
                #[trigger] a.union_prefer_right(b).remove(key) =~=
                    a.remove(key).union_prefer_right(b),
        {
        }

        pub broadcast proof fn lemma_union_remove_right<K, V>(a: $Map<K, V>, b: $Map<K, V>, key: K)
            requires !a.contains_key(key), b.contains_key(key),
            ensures
                #[trigger] a.union_prefer_right(b).remove(key) =~=
                    a.union_prefer_right(b.remove(key)),
        {
        }

        pub broadcast proof fn lemma_disjoint_union_size<K, V>(a: $Map<K, V>, b: $Map<K, V>)
            requires a.dom().finite(), b.dom().finite(), a.dom().disjoint(b.dom()),
            ensures #[trigger] a.union_prefer_right(b).dom().len() == a.dom().len() + b.dom().len(),
        {
            $set_lib::lemma_set_disjoint_lens(a.dom(), b.dom());
        }

        pub broadcast group group_map_union {
            lemma_union_dom,
            lemma_disjoint_union_size,
            lemma_union_insert_left,
            lemma_union_insert_right,
            lemma_union_remove_left,
            lemma_union_remove_right,
        }

        pub broadcast proof fn lemma_submap_of_trans<K, V>(
            a: $Map<K, V>,
            b: $Map<K, V>,
            c: $Map<K, V>,
        )
            requires #[trigger] a.submap_of(b), #[trigger] b.submap_of(c),
            ensures a.submap_of(c),
        {
            assert(forall|key: K| #[trigger] a.contains_key(key) ==> b.contains_key(key));
        }

        pub proof fn lemma_values_finite<K, V>(m: $Map<K, V>)
            requires m.dom().finite(),
            ensures m.values().finite(),
        {
            m.lemma_values_len();
        }
    };
}
