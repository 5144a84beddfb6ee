/// The derived functions and the tracked operations that the library's two kinds of map share.
macro_rules! map_functions {
    ($Map:ident, $Set:ident) => {
        impl<K, V> $Map<K, V> {
            #[verifier::inline]
            pub open spec fn is_empty(self) -> bool { self.dom().is_empty() }

            #[verifier::inline]
            pub open spec fn is_full(self) -> bool { self.dom().is_full() }

            pub open spec fn get(self, key: K) -> Option<V> {
                if self.contains_key(key) { Some(self[key]) } else { None }
            }

            pub open spec fn index_opt(self, key: K) -> Option<V> { self.get(key) }

            pub open spec fn contains_pair(self, key: K, value: V) -> bool {
                self.contains_key(key) && self[key] == value
            }

            pub open spec fn contains_value(self, value: V) -> bool {
                exists|key: K| #[trigger] self.contains_key(key) && self[key] == value
            }

            pub open spec fn submap_of(self, other: Self) -> bool {
                forall|key: K| #![trigger self.contains_key(key), other.contains_key(key)]
                    self.contains_key(key) ==> other.contains_key(key) && other[key] == self[key]
            }

            #[verifier::inline]
            pub open spec fn spec_le(self, other: Self) -> bool { self.submap_of(other) }

            pub open spec fn is_equal_on_key(self, other: Self, key: K) -> bool {
                &&& self.contains_key(key) == other.contains_key(key)
                &&& self.contains_key(key) ==> self[key] == other[key]
            }

            /// The two have the same value wherever both have one.
            pub open spec fn agrees(self, other: Self) -> bool {
                forall|key: K| #![trigger self[key]] #![trigger other[key]]
                    self.contains_key(key) && other.contains_key(key) ==> self[key] == other[key]
            }

            pub open spec fn is_injective(self) -> bool {
                forall|a: K, b: K| #![trigger self[a], self[b]]
                    self.contains_key(a) && self.contains_key(b) && self[a] == self[b] ==> a == b
            }

            pub open spec fn union_prefer_right(self, right: Self) -> Self {
                Self::over(
                    self.dom() + right.dom(),
                    |key: K| if right.contains_key(key) { right[key] } else { self[key] },
                )
            }

            pub open spec fn restrict(self, keys: $Set<K>) -> Self {
                Self::over(self.dom() * keys, |key: K| self[key])
            }

            pub open spec fn remove_keys(self, keys: $Set<K>) -> Self {
                Self::over(self.dom() - keys, |key: K| self[key])
            }

            pub open spec fn filter_keys(self, keep: spec_fn(K) -> bool) -> Self {
                self.restrict(self.dom().filter(keep))
            }

            pub open spec fn map_values<W>(self, f: spec_fn(V) -> W) -> $Map<K, W> {
                $Map::over(self.dom(), |key: K| f(self[key]))
            }

            pub open spec fn map_entries<W>(self, f: spec_fn(K, V) -> W) -> $Map<K, W> {
                $Map::over(self.dom(), |key: K| f(key, self[key]))
            }

            /// Takes each value to one of its keys.
            pub open spec fn invert(self) -> $Map<V, K> {
                $Map::over(self.values(),
                    |value: V| choose|key: K| #[trigger] self.contains_pair(key, value))
            }

            pub axiom fn tracked_empty() -> (tracked empty: Self)
                ensures empty == Self::empty();

            pub axiom fn tracked_insert(tracked &mut self, key: K, tracked value: V)
                ensures *final(self) == old(self).insert(key, value);

            pub axiom fn tracked_remove(tracked &mut self, key: K) -> (tracked value: V)
                requires old(self).contains_key(key),
                ensures value == old(self)[key], *final(self) == old(self).remove(key);

            pub axiom fn tracked_borrow(tracked &self, key: K) -> (tracked value: &V)
                requires self.contains_key(key),
                ensures *value == self[key];

            pub axiom fn tracked_borrow_mut(tracked &mut self, key: K) -> (tracked value: &mut V)
                requires old(self).contains_key(key),
                ensures
                    *value == old(self)[key],
                    *final(self) == old(self).insert(key, *final(value));

            pub axiom fn tracked_remove_keys(
                tracked &mut self,
                keys: $Set<K>,
            ) -> (tracked removed: Self)
                requires keys <= old(self).dom(),
                ensures
                    removed == old(self).restrict(keys),
                    *final(self) == old(self).remove_keys(keys);

            pub axiom fn tracked_union_prefer_right(tracked &mut self, tracked right: Self)
                ensures *final(self) == old(self).union_prefer_right(right);

            pub axiom fn tracked_borrow_mut_split(tracked &mut self, keys: $Set<K>)
                -> (tracked parts: (&mut Self, &mut Self))
                requires keys <= old(self).dom(),
                ensures
                    *parts.0 == old(self).restrict(keys),
                    *parts.1 == old(self).remove_keys(keys),
                    *final(self) == final(parts.0).union_prefer_right(*final(parts.1));

            /// Gives the values new keys. `renaming` takes each new key to the old one.
            pub axiom fn tracked_map_keys<J>(tracked source: Self, renaming: $Map<J, K>)
                -> (tracked renamed: $Map<J, V>)
                requires
                    renaming.is_injective(),
                    forall|key: J| renaming.contains_key(key) ==>
                        source.contains_key(#[trigger] renaming[key]),
                ensures
                    renamed.dom() == renaming.dom(),
                    forall|key: J| renaming.contains_key(key) ==>
                        #[trigger] renamed[key] == source[renaming[key]];

            pub proof fn tracked_map_keys_in_place(tracked &mut self, renaming: $Map<K, K>)
                requires
                    renaming.is_injective(),
                    forall|key: K| renaming.contains_key(key) ==>
                        old(self).contains_key(#[trigger] renaming[key]),
                ensures
                    final(self).dom() == renaming.dom(),
                    forall|key: K|
                        renaming.contains_key(key) ==>
                            #[trigger] final(self)[key] == old(self)[renaming[key]],
            {
                let tracked mut taken = Self::tracked_empty();
                $crate::vstd::modes::tracked_swap(&mut taken, self);
                *self = Self::tracked_map_keys(taken, renaming);
            }
        }

        impl $Map<int, int> {
            pub open spec fn is_monotonic(self) -> bool {
                forall|a: int, b: int| #![trigger self[a], self[b]]
                    a <= b && self.contains_key(a) && self.contains_key(b) ==> self[a] <= self[b]
            }

            pub open spec fn is_monotonic_from(self, start: int) -> bool {
                forall|a: int, b: int| #![trigger self[a], self[b]]
                    start <= a <= b && self.contains_key(a) && self.contains_key(b) ==>
                        self[a] <= self[b]
            }
        }
    };
}
