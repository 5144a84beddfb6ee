/// The algebra behind ghost maps, finite or not, and the parts of it that their types hold.
macro_rules! ghost_map_algebra {
    ($Map:ident) => {
        #[verifier::reject_recursive_types(K)]
        #[verifier::ext_equal]
        enum Claims<K, V> {
            Held { whole: Option<$Map<K, V>>, owned: $Map<K, V>, lasting: $Map<K, V> },
            Clash,
        }

        type Share<K, V> = Resource<Claims<K, V>>;

        spec fn whole<K, V>(entries: $Map<K, V>) -> Claims<K, V> {
            Claims::Held { whole: Some(entries), owned: $Map::empty(), lasting: $Map::empty() }
        }

        spec fn owned<K, V>(entries: $Map<K, V>) -> Claims<K, V> {
            Claims::Held { whole: None, owned: entries, lasting: $Map::empty() }
        }

        spec fn lasting<K, V>(entries: $Map<K, V>) -> Claims<K, V> {
            Claims::Held { whole: None, owned: $Map::empty(), lasting: entries }
        }

        pub open spec fn single<K, V>(key: K, value: V) -> $Map<K, V> { $Map::empty().insert(key, value) }

        impl<K, V> ResourceAlgebra for Claims<K, V> {
            closed spec fn valid(self) -> bool {
                &&& self is Held
                &&& self->owned.dom().disjoint(self->lasting.dom())
                &&& self->whole matches Some(all) ==> self->owned <= all && self->lasting <= all
            }

            closed spec fn op(x: Self, y: Self) -> Self {
                if x is Held && y is Held && (x->whole is None || y->whole is None)
                    && x->owned.dom().disjoint(y->owned.dom()) && x->lasting.agrees(y->lasting)
                {
                    Claims::Held {
                        whole: if x->whole is Some { x->whole } else { y->whole },
                        owned: x->owned.union_prefer_right(y->owned),
                        lasting: x->lasting.union_prefer_right(y->lasting),
                    }
                } else {
                    Claims::Clash
                }
            }

            proof fn commutative(x: Self, y: Self) {
                know_unions::<K, V>();
                assert(Self::op(x, y) =~~= Self::op(y, x));
            }

            proof fn associative(x: Self, y: Self, z: Self) {
                know_unions::<K, V>();
                assert(Self::op(x, Self::op(y, z)) =~~= Self::op(Self::op(x, y), z));
            }

            proof fn valid_op(x: Self, y: Self) { know_unions::<K, V>(); }
        }

        impl<K, V> PCM for Claims<K, V> {
            closed spec fn unit() -> Self { owned($Map::empty()) }

            proof fn unit_valid() {}

            proof fn op_unit(self) { assert(Self::op(self, Self::unit()) =~~= self); }
        }

        // A key of either map makes the solver look at their union.
        proof fn know_unions<K, V>()
            ensures
                forall|x: $Map<K, V>, y: $Map<K, V>, key: K|
                    #![trigger x.union_prefer_right(y), x.dom().contains(key)]
                    #![trigger x.union_prefer_right(y), y.dom().contains(key)]
                    x.contains_key(key) || y.contains_key(key) ==> x.union_prefer_right(y)
                        .contains_pair(key, if y.contains_key(key) { y[key] } else { x[key] }),
        {}

        proof fn know_single<K, V>()
            ensures forall|key: K, value: V| (#[trigger] single(key, value)).contains_pair(key, value),
        {}

        /// Turns `share` and `given` into `kept` and the share that it returns.
        proof fn trade<K, V>(
            tracked share: &mut Share<K, V>, tracked given: Share<K, V>, kept: Claims<K, V>, taken: Claims<K, V>,
        ) -> (tracked result: Share<K, V>)
            requires
                given.loc() == old(share).loc(),
                frame_preserving_update(Claims::op(old(share).value(), given.value()), Claims::op(kept, taken)),
            ensures
                final(share).loc() == given.loc() && final(share).value() == kept,
                result.loc() == given.loc() && result.value() == taken,
        {
            let tracked mut result = given;
            update_and_redistribute(share, &mut result, kept, taken);
            result
        }

        proof fn compare<K, V>(tracked one: &Share<K, V>, tracked other: &Share<K, V>)
            requires one.loc() == other.loc(), other.value() is Held, other.value()->whole is Some,
            ensures
                one.value()->owned <= other.value()->whole->0,
                one.value()->lasting <= other.value()->whole->0,
        {
            know_unions::<K, V>();
            let tracked cover = one.join_shared(other);
            cover.validate();
            assert(one.value()->owned <= cover.value()->owned);
            assert(one.value()->lasting <= cover.value()->lasting);
        }
    };
}
