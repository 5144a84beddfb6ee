/// Specifies an iterator of the library that gives one item for each element of a sequence, under
/// either protocol of `for`. Its constructors promise `iter.yields(elements)`.
macro_rules! sequence_iterator {
    ([$($generics:tt)*] $Iter:ident[$($arguments:tt)*], $Ghost:ident.$field:ident,
     (&$a:lifetime $K:ty, &$b:lifetime $V:ty)) => {
        sequence_iterator!([$($generics)*] $Iter[$($arguments)*], $Ghost.$field: ($K, $V),
            |pair| -> (&$a $K, &$b $V) { (&pair.0, &pair.1) },
            |items, pairs| items.unref() == pairs
                && items == Seq::new(pairs.len(), |i: int| (&pairs[i].0, &pairs[i].1)));
    };
    ([$($generics:tt)*] $Iter:ident[$($arguments:tt)*], $Ghost:ident.$field:ident,
        &$a:lifetime $T:ty) => {
        sequence_iterator!([$($generics)*] $Iter[$($arguments)*], $Ghost.$field: $T,
            |element| -> &$a $T { &element },
            |items, elements| items.unref() == elements && items == elements.as_ref());
    };
    ($generics:tt $Iter:ident $arguments:tt, $Ghost:ident.$field:ident, $T:ty) => {
        sequence_iterator!($generics $Iter $arguments, $Ghost.$field: $T,
            |element| -> $T { element },
            |items, elements| items == elements);
    };
    ([$($generics:tt)*] $Iter:ident[$($arguments:tt)*], $Ghost:ident.$field:ident: $Element:ty,
     |$element:ident| -> $Item:ty { $item:expr },
         |$items:ident, $elements:ident| $related:expr) => {
        #[cfg(dialect = "iterator_sequences")]
        impl<$($generics)*> $Iter<$($arguments)*> {
            /// The items that are still to come.
            pub uninterp spec fn items(self) -> Seq<$Item>;

            /// The elements that those items stand for.
            pub uninterp spec fn elements(self) -> Seq<$Element>;

            #[verifier::inline]
            pub open spec fn yields(self, $elements: Seq<$Element>) -> bool {
                let $items = self.items();
                self.elements() == $elements && $related
            }
        }

        #[cfg(dialect = "iterator_sequences")]
        impl<$($generics)*> Iterator for $Iter<$($arguments)*> {
            type Item = $Item;

            fn next(&mut self) -> Option<$Item>;

            #[verifier::inline]
            open spec fn obeys_prophetic_iter_laws(&self) -> bool { true }

            #[verifier::inline]
            open spec fn will_return_none(&self) -> bool { true }

            #[verifier::inline]
            open spec fn remaining(&self) -> Seq<$Item> { self.items() }

            open spec fn decrease(&self) -> Option<nat> { Some(self.items().len()) }

            open spec fn peek(&self, index: int) -> Option<$Item> {
                if 0 <= index < self.items().len() { Some(self.items()[index]) } else { None }
            }
        }

        /// How many elements were given, and all the elements.
        #[cfg(not(dialect = "iterator_sequences"))]
        impl<$($generics)*> View for $Iter<$($arguments)*> {
            type V = (int, Seq<$Element>);

            uninterp spec fn view(&self) -> (int, Seq<$Element>);
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        impl<$($generics)*> $Iter<$($arguments)*> {
            #[verifier::inline]
            pub open spec fn elements(self) -> Seq<$Element> { self@.1 }

            #[verifier::inline]
            pub open spec fn yields(self, elements: Seq<$Element>) -> bool {
                self@ == (0int, elements)
            }
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        impl<$($generics)*> Iterator for $Iter<$($arguments)*> {
            type Item = $Item;

            fn next(&mut self) -> (next: Option<$Item>)
                ensures
                    ({
                        let (position, elements) = (*old(self))@;
                        let $element = elements[position];
                        if next is Some {
                            &&& 0 <= position < elements.len()
                            &&& next->0 == $item
                            &&& (*final(self))@ == (position + 1, elements)
                        } else {
                            position >= elements.len() && (*final(self))@ == (position, elements)
                        }
                    });
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        pub struct $Ghost<$($generics)*> {
            pub pos: int,
            pub $field: Seq<$Element>,
            pub iterator: $crate::std::marker::PhantomData<$Iter<$($arguments)*>>,
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        impl<$($generics)*> View for $Ghost<$($arguments)*> {
            type V = Seq<$Element>;

            open spec fn view(&self) -> Seq<$Element> { self.$field.take(self.pos) }
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        impl<$($generics)*> $crate::vstd::pervasive::ForLoopGhostIteratorNew
            for $Iter<$($arguments)*> {
            type GhostIter = $Ghost<$($arguments)*>;

            open spec fn ghost_iter(&self) -> Self::GhostIter {
                $Ghost { pos: self@.0, $field: self@.1, iterator: $crate::std::marker::PhantomData }
            }
        }

        #[cfg(not(dialect = "iterator_sequences"))]
        impl<$($generics)*> $crate::vstd::pervasive::ForLoopGhostIterator
            for $Ghost<$($arguments)*> {
            type ExecIter = $Iter<$($arguments)*>;
            type Item = $Element;
            type Decrease = int;

            open spec fn exec_invariant(&self, iter: &Self::ExecIter) -> bool {
                iter@ == (self.pos, self.$field)
            }

            open spec fn ghost_invariant(&self, first: Option<&Self>) -> bool {
                &&& 0 <= self.pos <= self.$field.len()
                &&& first is Some ==> first->0.$field == self.$field
            }

            open spec fn ghost_ensures(&self) -> bool { self.pos == self.$field.len() }
            open spec fn ghost_decrease(&self) -> Option<int> { Some(self.$field.len() - self.pos) }

            open spec fn ghost_peek_next(&self) -> Option<$Element> {
                if 0 <= self.pos < self.$field.len() { Some(self.$field[self.pos]) } else { None }
            }

            open spec fn ghost_advance(&self, iter: &Self::ExecIter) -> Self {
                $Ghost { pos: self.pos + 1, ..*self }
            }
        }
    };
}
