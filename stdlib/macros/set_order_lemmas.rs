/// Lemmas about the extreme elements of either kind of set of the library.
macro_rules! set_order_lemmas {
    ($Set:ident) => {
        use $crate::vstd::relations::{partial_ordering, pre_ordering, total_ordering};

        set_order_lemmas!($Set, has_least has_minimum find_unique_minimal least_exists true,
            lemma_least_implies_minimal lemma_minimal_equivalent_least lemma_least_is_unique
            lemma_minimal_is_unique find_unique_minimal_ensures);
        set_order_lemmas!($Set, has_greatest has_maximum find_unique_maximal greatest_exists false,
            lemma_greatest_implies_maximal lemma_maximal_equivalent_greatest
            lemma_greatest_is_unique lemma_maximal_is_unique find_unique_maximal_ensures);
    };
    // One direction: `least` is below every element, and no element is below `minimal`.
    ($Set:ident, $least:ident $minimal:ident $find:ident $exists:ident $ascends:literal,
     $implies:ident $equivalent:ident $least_unique:ident $minimal_unique:ident $found:ident) => {
        impl<A> $Set<A> {
            pub proof fn $implies(self, order: spec_fn(A, A) -> bool, x: A)
                requires pre_ordering(order),
                ensures self.$least(order, x) ==> self.$minimal(order, x),
            {
            }

            pub proof fn $equivalent(self, order: spec_fn(A, A) -> bool, x: A)
                requires total_ordering(order),
                ensures self.$least(order, x) == self.$minimal(order, x),
            {
                assert(forall|y: A| #[trigger] self.contains(y) ==> order(x, y) || order(y, x));
            }

            pub proof fn $least_unique(self, order: spec_fn(A, A) -> bool)
                requires partial_ordering(order),
                ensures
                    forall|x: A, y: A| #[trigger] self.$least(order, x)
                        && #[trigger] self.$least(order, y) ==> x == y,
            {
                assert forall|x: A, y: A|
                    #[trigger] self.$least(order, x) && #[trigger] self.$least(order, y)
                    implies x == y by {
                    assert(order(x, y) && order(y, x));
                }
            }

            pub proof fn $minimal_unique(self, order: spec_fn(A, A) -> bool)
                requires total_ordering(order),
                ensures
                    forall|x: A, y: A|
                        #[trigger] self.$minimal(order, x) && #[trigger] self.$minimal(order, y) ==>
                            x == y,
            {
                assert forall|x: A, y: A|
                    #[trigger] self.$minimal(order, x) && #[trigger] self.$minimal(order, y)
                    implies x == y by {
                    assert(order(x, y) || order(y, x));
                    assert(order(x, y) && order(y, x));
                }
            }

            proof fn $exists(self, order: spec_fn(A, A) -> bool) -> (x: A)
                requires self.finite(), self.len() > 0, total_ordering(order),
                ensures self.$least(order, x),
                decreases self.len(),
            {
                let (x, rest) = (self.choose(), self.remove(self.choose()));
                assert(forall|y: A| #[trigger] self.contains(y) ==> y == x || rest.contains(y));
                assert(order(x, x));
                if rest.len() == 0 {
                    x
                } else {
                    let y = rest.$exists(order);
                    assert(order(x, y) || order(y, x));
                    let before = |a: A, b: A| if $ascends { order(a, b) } else { order(b, a) };
                    let first = if before(x, y) { x } else { y };
                    assert forall|z: A| #[trigger] self.contains(z) implies before(first, z) by {
                        assert(z == x || rest.contains(z) && before(y, z));
                    }
                    first
                }
            }

            pub proof fn $found(self, order: spec_fn(A, A) -> bool)
                requires self.finite(), self.len() > 0, total_ordering(order),
                ensures
                    self.$minimal(order, self.$find(order)),
                    forall|x: A| #[trigger] self.$minimal(order, x) ==> x == self.$find(order),
            {
                self.$exists(order);
                self.$minimal_unique(order);
                self.$implies(order, self.$find(order));
            }
        }
    };
}
