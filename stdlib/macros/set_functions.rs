/// The derived functions that the library's two kinds of set share.
macro_rules! set_functions {
    ($Set:ident) => {
        use $crate::vstd::multiset::Multiset;
        use $crate::vstd::seq::Seq;

        impl<A> $Set<A> {
            pub open spec fn is_empty(self) -> bool { self =~= Self::empty() }

            pub open spec fn is_singleton(self) -> bool {
                &&& self.len() > 0
                &&& forall|x: A, y: A| #![trigger self.contains(x), self.contains(y)]
                    self.contains(x) && self.contains(y) ==> x == y
            }

            pub open spec fn all(&self, test: spec_fn(A) -> bool) -> bool {
                forall|x: A| #![trigger self.contains(x)] #![trigger test(x)]
                    self.contains(x) ==> test(x)
            }

            pub open spec fn any(&self, test: spec_fn(A) -> bool) -> bool {
                exists|x: A| #![trigger self.contains(x)] #![trigger test(x)]
                    self.contains(x) && test(x)
            }

            pub open spec fn filter_map<B>(self, f: spec_fn(A) -> Option<B>) -> $Set<B> {
                self.filter(|x: A| f(x) is Some).map(|x: A| f(x)->0)
            }

            pub open spec fn injective_on<B>(self, f: spec_fn(A) -> B) -> bool {
                forall|x: A, y: A| #![trigger f(x), f(y)]
                    self.contains(x) && self.contains(y) && f(x) == f(y) ==> x == y
            }

            /// The elements in some order.
            pub open spec fn to_seq(self) -> Seq<A>
                recommends self.finite(),
                decreases self.len() when self.finite()
            {
                if self.len() == 0 {
                    seq![]
                } else {
                    seq![self.choose()] + self.remove(self.choose()).to_seq()
                }
            }

            pub open spec fn to_sorted_seq(self, at_most: spec_fn(A, A) -> bool) -> Seq<A> {
                self.to_seq().sort_by(at_most)
            }

            pub open spec fn to_multiset(self) -> Multiset<A>
                decreases self.len() when self.finite()
            {
                if self.len() == 0 {
                    Multiset::empty()
                } else {
                    Multiset::empty().insert(self.choose()).add(self.remove(self.choose())
                        .to_multiset())
                }
            }

            /// `x` is an element below all the others.
            pub open spec fn has_least(self, at_most: spec_fn(A, A) -> bool, x: A) -> bool {
                self.contains(x) && forall|y: A| self.contains(y) ==> #[trigger] at_most(x, y)
            }

            pub open spec fn has_greatest(self, at_most: spec_fn(A, A) -> bool, x: A) -> bool {
                self.contains(x) && forall|y: A| self.contains(y) ==> #[trigger] at_most(y, x)
            }

            /// `x` is an element with none strictly below it.
            pub open spec fn has_minimum(self, at_most: spec_fn(A, A) -> bool, x: A) -> bool {
                &&& self.contains(x)
                &&& forall|y: A|
                    self.contains(y) && #[trigger] at_most(y, x) ==> #[trigger] at_most(x, y)
            }

            pub open spec fn has_maximum(self, at_most: spec_fn(A, A) -> bool, x: A) -> bool {
                &&& self.contains(x)
                &&& forall|y: A|
                    self.contains(y) && #[trigger] at_most(x, y) ==> #[trigger] at_most(y, x)
            }

            pub open spec fn find_unique_minimal(self, at_most: spec_fn(A, A) -> bool) -> A {
                choose|x: A| #[trigger] self.has_least(at_most, x)
            }

            pub open spec fn find_unique_maximal(self, at_most: spec_fn(A, A) -> bool) -> A {
                choose|x: A| #[trigger] self.has_greatest(at_most, x)
            }
        }

        #[verusc::default_broadcast]
        pub broadcast proof fn lemma_set_is_empty<A>(s: $Set<A>)
            requires !(#[trigger] s.is_empty()),
            ensures exists|x: A| #[trigger] s.contains(x),
        {
        }

        #[verusc::default_broadcast]
        pub broadcast proof fn lemma_set_is_empty_len0<A>(s: $Set<A>)
            ensures #[trigger] s.is_empty() == (s.finite() && s.len() == 0),
        {
        }
    };
}
