/// The basic facts that the library's two kinds of set share. The module that invokes this defines
/// the operations, and proves `extensionality` and `size`.
macro_rules! set_core {
    ($Set:ident) => {
        impl<A> $Set<A> {
            pub open spec fn subset_of(self, other: Self) -> bool {
                forall|x: A| #![trigger self.contains(x)] #![trigger other.contains(x)]
                    self.contains(x) ==> other.contains(x)
            }

            pub open spec fn disjoint(self, other: Self) -> bool {
                forall|x: A| #![trigger self.contains(x)] #![trigger other.contains(x)]
                    !(self.contains(x) && other.contains(x))
            }

            /// An element, if there is any.
            pub open spec fn choose(self) -> A { choose|x: A| #[trigger] self.contains(x) }

            #[verifier::inline]
            pub open spec fn spec_has(self, element: A) -> bool { self.contains(element) }

            #[verifier::inline]
            pub open spec fn spec_le(self, other: Self) -> bool { self.subset_of(other) }

            #[verifier::inline]
            pub open spec fn spec_add(self, other: Self) -> Self { self.union(other) }

            #[verifier::inline]
            pub open spec fn spec_mul(self, other: Self) -> Self { self.intersect(other) }

            #[verifier::inline]
            pub open spec fn spec_sub(self, other: Self) -> Self { self.difference(other) }
        }

        pub broadcast proof fn lemma_set_ext_equal<A>(a: $Set<A>, b: $Set<A>)
            ensures
                #[trigger] (a =~= b) ==
                    forall|x: A| #![trigger a.contains(x)] #![trigger b.contains(x)]
                    a.contains(x) == b.contains(x),
        {
            if a.subset_of(b) && b.subset_of(a) {
                extensionality(a, b);
            }
        }

        pub broadcast proof fn lemma_set_ext_equal_deep<A>(a: $Set<A>, b: $Set<A>)
            ensures #[trigger] (a =~~= b) == (a =~= b),
        {
        }

        pub broadcast proof fn lemma_set_empty<A>(x: A)
            ensures !(#[trigger] $Set::empty().contains(x)),
        {
        }

        pub broadcast proof fn lemma_set_insert_same<A>(s: $Set<A>, x: A)
            ensures #[trigger] s.insert(x).contains(x),
        {
        }

        pub broadcast proof fn lemma_set_insert_different<A>(s: $Set<A>, x: A, added: A)
            requires x != added,
            ensures #[trigger] s.insert(added).contains(x) == s.contains(x),
        {
        }

        pub broadcast proof fn lemma_set_remove_same<A>(s: $Set<A>, x: A)
            ensures !(#[trigger] s.remove(x).contains(x)),
        {
        }

        pub broadcast proof fn lemma_set_remove_different<A>(s: $Set<A>, x: A, removed: A)
            requires x != removed,
            ensures #[trigger] s.remove(removed).contains(x) == s.contains(x),
        {
        }

        pub broadcast proof fn lemma_set_remove_insert<A>(s: $Set<A>, x: A)
            requires s.contains(x),
            ensures (#[trigger] s.remove(x)).insert(x) == s,
        {
            assert(s.remove(x).insert(x) =~= s);
        }

        pub broadcast proof fn lemma_set_union<A>(a: $Set<A>, b: $Set<A>, x: A)
            ensures #[trigger] a.union(b).contains(x) == (a.contains(x) || b.contains(x)),
        {
        }

        pub broadcast proof fn lemma_set_intersect<A>(a: $Set<A>, b: $Set<A>, x: A)
            ensures #[trigger] a.intersect(b).contains(x) == (a.contains(x) && b.contains(x)),
        {
        }

        pub broadcast proof fn lemma_set_difference<A>(a: $Set<A>, b: $Set<A>, x: A)
            ensures #[trigger] a.difference(b).contains(x) == (a.contains(x) && !b.contains(x)),
        {
        }

        pub broadcast proof fn lemma_set_empty_len<A>()
            ensures #[trigger] $Set::<A>::empty().len() == 0,
        {
            size($Set::<A>::empty(), $crate::vstd::pervasive::arbitrary());
        }

        pub broadcast proof fn lemma_set_insert_len<A>(s: $Set<A>, x: A)
            requires s.finite(),
            ensures
                #[trigger] s.insert(x).len() == if s.contains(x) { s.len() } else { s.len() + 1 },
        {
            size(s, x);
            assert(s.contains(x) ==> s.insert(x) =~= s);
        }

        pub broadcast proof fn lemma_set_remove_len<A>(s: $Set<A>, x: A)
            requires s.finite(),
            ensures
                #[trigger] s.remove(x).len() ==
                    if s.contains(x) { s.len() - 1 } else { s.len() as int },
        {
            size(s.remove(x), x);
            assert(!s.contains(x) ==> s.remove(x) =~= s);
        }

        pub broadcast proof fn lemma_set_contains_len<A>(s: $Set<A>, x: A)
            requires s.finite(), #[trigger] s.contains(x),
            ensures #[trigger] s.len() != 0,
        {
            lemma_set_remove_len(s, x);
        }

        pub broadcast proof fn lemma_set_choose_len<A>(s: $Set<A>)
            requires s.finite(), #[trigger] s.len() != 0,
            ensures #[trigger] s.contains(s.choose()),
        {
            assert(!(s =~= $Set::empty()));
        }

        pub broadcast group group_set_core {
            lemma_set_ext_equal,
            lemma_set_ext_equal_deep,
            lemma_set_empty,
            lemma_set_insert_same,
            lemma_set_insert_different,
            lemma_set_remove_same,
            lemma_set_remove_different,
            lemma_set_remove_insert,
            lemma_set_union,
            lemma_set_intersect,
            lemma_set_difference,
            lemma_set_empty_len,
            lemma_set_insert_len,
            lemma_set_remove_len,
            lemma_set_contains_len,
            lemma_set_choose_len,
        }

        // Older names.
        pub use self::{
            lemma_set_choose_len as axiom_set_choose_len,
            lemma_set_contains_len as axiom_set_contains_len,
            lemma_set_difference as axiom_set_difference,
            lemma_set_empty as axiom_set_empty,
            lemma_set_empty_len as axiom_set_empty_len,
            lemma_set_ext_equal as axiom_set_ext_equal,
            lemma_set_ext_equal_deep as axiom_set_ext_equal_deep,
            lemma_set_insert_different as axiom_set_insert_different,
            lemma_set_insert_len as axiom_set_insert_len,
            lemma_set_insert_same as axiom_set_insert_same,
            lemma_set_intersect as axiom_set_intersect,
            lemma_set_remove_different as axiom_set_remove_different,
            lemma_set_remove_insert as axiom_set_remove_insert,
            lemma_set_remove_len as axiom_set_remove_len,
            lemma_set_remove_same as axiom_set_remove_same,
            lemma_set_union as axiom_set_union,
        };
    };
}
