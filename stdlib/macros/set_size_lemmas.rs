/// Lemmas about the sizes of either kind of set of the library.
macro_rules! set_size_lemmas {
    ($Set:ident) => {
        // The sizes of all the set operations follow from this one.
        proof fn split_size<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(),
            ensures a.len() == (a * b).len() + (a - b).len(),
            decreases a.len(),
        {
            if a.len() == 0 {
                assert(a * b =~= a && a - b =~= a);
            } else {
                let x = a.choose();
                split_size(a.remove(x), b);
                assert(a.remove(x) * b =~= (a * b).remove(x));
                assert(a.remove(x) - b =~= (a - b).remove(x));
            }
        }

        pub proof fn lemma_len_intersect<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(),
            ensures a.intersect(b).len() <= a.len(),
        {
            split_size(a, b);
        }

        pub proof fn lemma_len_difference<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(),
            ensures a.difference(b).len() <= a.len(),
        {
            split_size(a, b);
        }

        pub proof fn lemma_len_subset<A>(part: $Set<A>, whole: $Set<A>)
            requires whole.finite(), part.subset_of(whole),
            ensures part.finite(), part.len() <= whole.len(),
        {
            split_size(whole, part);
            assert(whole * part =~= part);
        }

        pub proof fn lemma_subset_equality<A>(part: $Set<A>, whole: $Set<A>)
            requires whole.finite(), part.subset_of(whole), part.len() == whole.len(),
            ensures part == whole,
        {
            split_size(whole, part);
            assert(whole * part =~= part);
            assert(forall|x: A| #[trigger] whole.contains(x) ==> !(whole - part).contains(x));
            assert(part =~= whole);
        }

        pub broadcast proof fn lemma_set_intersect_union_lens<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(), b.finite(),
            ensures #[trigger] (a + b).len() + #[trigger] (a * b).len() == a.len() + b.len(),
        {
            split_size(a, b);
            split_size(a + b, b);
            assert((a + b) * b =~= b && (a + b) - b =~= a - b);
        }

        pub proof fn lemma_len_union<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(), b.finite(),
            ensures a.union(b).len() <= a.len() + b.len(),
        {
            lemma_set_intersect_union_lens(a, b);
        }

        pub proof fn lemma_len_union_ind<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(), b.finite(),
            ensures a.len() <= a.union(b).len(), b.len() <= a.union(b).len(),
        {
            lemma_len_subset(a, a + b);
            lemma_len_subset(b, a + b);
        }

        pub broadcast proof fn lemma_set_disjoint_lens<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(), b.finite(),
            ensures a.disjoint(b) ==> #[trigger] (a + b).len() == a.len() + b.len(),
        {
            lemma_set_intersect_union_lens(a, b);
            assert(a.disjoint(b) ==> a * b =~= $Set::empty());
        }

        pub broadcast proof fn lemma_set_difference_len<A>(a: $Set<A>, b: $Set<A>)
            requires a.finite(), b.finite(),
            ensures
                #[trigger] (a - b).len() == a.len() - (a * b).len(),
                (a - b).len() + (b - a).len() + (a * b).len() == (a + b).len(),
        {
            split_size(a, b);
            split_size(b, a);
            assert(a * b =~= b * a);
            lemma_set_intersect_union_lens(a, b);
        }

        pub broadcast proof fn lemma_set_empty_equivalency_len<A>(s: $Set<A>)
            requires s.finite(),
            ensures
                (#[trigger] s.len() == 0) == (s == $Set::<A>::empty()),
                s.len() != 0 ==> exists|x: A| #[trigger] s.contains(x),
        {
            assert(s.len() == 0 ==> s =~= $Set::empty());
            assert(s.len() != 0 ==> s.contains(s.choose()));
        }

        pub proof fn lemma_map_size_bound<A, B>(s: $Set<A>, image: $Set<B>, f: spec_fn(A) -> B)
            requires s.finite(), s.map(f) == image,
            ensures
                image.finite(),
                image.len() <= s.len(),
                s.injective_on(f) ==> image.len() == s.len(),
            decreases s.len(),
        {
            if s.len() == 0 {
                assert(image =~= $Set::empty());
            } else {
                let rest = s.remove(s.choose());
                lemma_map_size_bound(rest, rest.map(f), f);
                rest.lemma_set_map_insert_commute(s.choose(), f);
            }
        }

        /// Older releases describe the image by its elements.
        pub proof fn lemma_map_size<A, B>(s: $Set<A>, image: $Set<B>, f: spec_fn(A) -> B)
            requires
                s.finite(),
                s.injective_on(f),
                s.map(f) == image || {
                    &&& forall|x: A| s.contains(x) ==> image.contains(#[trigger] f(x))
                    &&& forall|y: B| #[trigger] image.contains(y) ==>
                        exists|x: A| s.contains(x) && f(x) == y
                },
            ensures image.finite(), s.len() == image.len(),
        {
            assert(s.map(f) =~= image);
            lemma_map_size_bound(s, image, f);
        }

        impl<A> $Set<A> {
            pub proof fn lemma_len0_is_empty(self)
                requires self.finite(), self.len() == 0,
                ensures self == Self::empty(),
            {
                assert(self =~= Self::empty());
            }

            pub proof fn lemma_singleton_size(self)
                requires self.is_singleton(),
                ensures self.len() == 1,
            {
                assert(self.contains(self.choose()));
                assert(self =~= Self::empty().insert(self.choose()));
            }

            pub proof fn lemma_is_singleton(s: Self)
                requires s.finite(),
                ensures s.is_singleton() == (s.len() == 1),
            {
                if s.is_singleton() {
                    s.lemma_singleton_size();
                } else if s.len() == 1 {
                    s.remove(s.choose()).lemma_len0_is_empty();
                }
            }

            pub proof fn lemma_len_filter(self, keep: spec_fn(A) -> bool)
                requires self.finite(),
                ensures self.filter(keep).finite(), self.filter(keep).len() <= self.len(),
            {
                lemma_len_subset(self.filter(keep), self);
            }

            pub proof fn lemma_subset_not_in_lt(self, whole: Self, missing: A)
                requires
                    whole.finite(),
                    self.subset_of(whole),
                    whole.contains(missing),
                    !self.contains(missing),
                ensures self.len() < whole.len(),
            {
                lemma_len_subset(self, whole.remove(missing));
            }

            pub broadcast proof fn lemma_set_insert_diff_decreases(self, other: Self, x: A)
                requires self.finite(), self.contains(x), !other.contains(x),
                ensures #[trigger] (self - other.insert(x)).len() < (self - other).len(),
            {
                assert(self - other.insert(x) =~= (self - other).remove(x));
            }
        }
    };
}
