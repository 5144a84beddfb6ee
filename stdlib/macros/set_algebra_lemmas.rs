/// Identities of either kind of set of the library.
macro_rules! set_algebra_lemmas {
    ($Set:ident) => {
        pub broadcast proof fn lemma_set_union_again1<A>(a: $Set<A>, b: $Set<A>)
            ensures #[trigger] (a + b).union(b) =~= a + b,
        {
        }

        pub broadcast proof fn lemma_set_union_again2<A>(a: $Set<A>, b: $Set<A>)
            ensures #[trigger] (a + b).union(a) =~= a + b,
        {
        }

        pub broadcast proof fn lemma_set_intersect_again1<A>(a: $Set<A>, b: $Set<A>)
            ensures #[trigger] (a * b).intersect(b) =~= a * b,
        {
        }

        pub broadcast proof fn lemma_set_intersect_again2<A>(a: $Set<A>, b: $Set<A>)
            ensures #[trigger] (a * b).intersect(a) =~= a * b,
        {
        }

        pub broadcast proof fn lemma_set_difference2<A>(a: $Set<A>, b: $Set<A>, x: A)
            ensures #[trigger] (a - b).contains(x) ==> !b.contains(x),
        {
        }

        pub broadcast proof fn lemma_set_disjoint<A>(a: $Set<A>, b: $Set<A>)
            ensures a.disjoint(b) ==> #[trigger] (a + b).difference(a) =~= b && (a + b) - b =~= a,
        {
        }

        pub proof fn lemma_set_disjoint_iff_empty_intersection<A>(a: $Set<A>, b: $Set<A>)
            ensures a.disjoint(b) == a.intersect(b).is_empty(),
        {
            assert(forall|x: A| #[trigger] a.contains(x) && b.contains(x) ==> (a * b).contains(x));
        }

        pub proof fn lemma_sets_eq_iff_injective_map_on_eq<A, B>(
            a: $Set<A>,
            b: $Set<A>,
            f: spec_fn(A) -> B,
        )
            requires (a + b).injective_on(f),
            ensures (a == b) == (a.map(f) == b.map(f)),
        {
            assert(forall|x: A| #[trigger] a.contains(x) ==> a.map(f).contains(f(x)));
            assert(forall|x: A| #[trigger] b.contains(x) ==> b.map(f).contains(f(x)));
            assert(a.map(f) == b.map(f) ==> a =~= b);
        }

        pub proof fn lemma_sets_eq_iff_injective_map_eq<A, B>(
            a: $Set<A>,
            b: $Set<A>,
            f: spec_fn(A) -> B,
        )
            requires $crate::vstd::relations::injective(f),
            ensures (a == b) == (a.map(f) == b.map(f)),
        {
            lemma_sets_eq_iff_injective_map_on_eq(a, b, f);
        }

        impl<A> $Set<A> {
            pub broadcast proof fn lemma_set_map_insert_commute<B>(self, x: A, f: spec_fn(A) -> B)
                ensures #[trigger] self.insert(x).map(f) =~= self.map(f).insert(f(x)),
            {
            }

            pub proof fn lemma_map_union_commute<B>(self, other: Self, f: spec_fn(A) -> B)
                ensures (self + other).map(f) =~= self.map(f) + other.map(f),
            {
            }

            pub broadcast proof fn lemma_filter_map_union<B>(
                self,
                f: spec_fn(A) -> Option<B>,
                other: Self,
            )
                ensures
                    #[trigger] (self + other).filter_map(f) =~=
                        self.filter_map(f) + other.filter_map(f),
            {
            }

            pub broadcast proof fn lemma_filter_map_insert<B>(
                s: Self,
                f: spec_fn(A) -> Option<B>,
                x: A,
            )
                ensures
                    #[trigger] s.insert(x).filter_map(f) =~=
                        if f(x) is Some {
                            s.filter_map(f).insert(f(x)->0)
                        } else {
                            s.filter_map(f)
                        },
            {
                assert(f(x) is Some ==> s.insert(x).filter(|y: A| f(y) is Some).contains(x));
            }

            pub proof fn lemma_injective_on_subset<B>(self, f: spec_fn(A) -> B, part: Self)
                requires part <= self, self.injective_on(f),
                ensures part.injective_on(f),
            {
            }

            pub broadcast proof fn lemma_set_all_subset(self, whole: Self, test: spec_fn(A) -> bool)
                requires #[trigger] self.subset_of(whole), whole.all(test),
                ensures #[trigger] self.all(test),
            {
            }

            pub broadcast proof fn lemma_any_map_preserved_pred<B>(
                self,
                before: spec_fn(A) -> bool,
                after: spec_fn(B) -> bool,
                f: spec_fn(A) -> B,
            )
                requires
                    #[trigger] self.any(before),
                    forall|x: A| #[trigger] before(x) ==> after(f(x)),
                ensures #[trigger] self.map(f).any(after),
            {
            }

            pub proof fn map_flatten_by_is_map_flatten<B>(
                self,
                f: spec_fn(A) -> $Set<B>,
                back: spec_fn(B) -> A,
            )
                requires
                    forall|x: A, y: B|
                        #[trigger] self.contains(x) && f(x).contains(y) ==> #[trigger] back(y) == x,
                ensures self.map_flatten_by(f, back) =~= self.map(f).flatten(),
            {
                assert(forall|x: A| #[trigger] self.contains(x) ==> self.map(f).contains(f(x)));
            }

            proof fn to_seq_contains(self)
                requires self.finite(),
                ensures
                    forall|x: A| #![trigger self.contains(x)] #![trigger self.to_seq().contains(x)]
                    self.to_seq().contains(x) == self.contains(x),
                decreases self.len(),
            {
                broadcast use $crate::vstd::seq_lib::group_seq_properties;
                if self.len() > 0 {
                    self.remove(self.choose()).to_seq_contains();
                }
            }
        }

        impl<A> $Set<$Set<A>> {
            pub broadcast proof fn flatten_insert_union_commute(self, part: $Set<A>)
                ensures #[trigger] self.insert(part).flatten() =~= self.flatten() + part,
            {
                assert(self.insert(part).contains(part));
                assert(forall|old: $Set<A>| #[trigger] self.contains(old) ==>
                    self.insert(part).contains(old));
            }
        }

        pub broadcast group group_set_properties {
            lemma_set_empty_equivalency_len,
            lemma_set_disjoint_lens,
            lemma_set_intersect_union_lens,
            lemma_set_difference_len,
            lemma_set_union_again1,
            lemma_set_union_again2,
            lemma_set_intersect_again1,
            lemma_set_intersect_again2,
            lemma_set_difference2,
            lemma_set_disjoint,
        }

        /// The older way to get `group_set_properties`, for one element type.
        pub proof fn lemma_set_properties<A>()
            ensures
                forall|a: $Set<A>, b: $Set<A>|
                    #![trigger (a + b).union(a)] #![trigger (a + b).union(b)]
                    (a + b).union(a) == a + b && (a + b).union(b) == a + b,
                forall|a: $Set<A>, b: $Set<A>|
                    #![trigger (a * b).intersect(a)] #![trigger (a * b).intersect(b)]
                    (a * b).intersect(a) == a * b && (a * b).intersect(b) == a * b,
                forall|a: $Set<A>, b: $Set<A>|
                    a.disjoint(b) ==> #[trigger] (a + b).difference(a) == b && (a + b) - b == a,
                forall|s: $Set<A>| s.finite() && #[trigger] s.len() != 0 ==>
                    exists|x: A| #[trigger] s.contains(x),
                forall|a: $Set<A>, b: $Set<A>| a.finite() && b.finite() && a.disjoint(b) ==>
                    #[trigger] (a + b).len() == a.len() + b.len(),
                forall|a: $Set<A>, b: $Set<A>| a.finite() && b.finite() ==>
                    #[trigger] (a + b).len() + #[trigger] (a * b).len() == a.len() + b.len(),
                forall|a: $Set<A>, b: $Set<A>| a.finite() && b.finite() ==> {
                    &&& #[trigger] (a - b).len() == a.len() - (a * b).len()
                    &&& (a - b).len() + (b - a).len() + (a * b).len() == (a + b).len()
                },
        {
            broadcast use group_set_properties;
        }
    };
}
