//! An iterator run backward.
use super::{DoubleEndedIteratorSpec, IteratorSpec};
use vstd::seq::Seq;

#[verifier::external_body]
#[verifier::reject_recursive_types(I)]
#[verusc::covariant]
pub struct Rev<I>(I);

impl<I> Rev<I> {
    pub uninterp spec fn inner(self) -> I;
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item>;

    open spec fn obeys_prophetic_iter_laws(&self) -> bool {
        self.inner().obeys_prophetic_iter_laws()
    }
    open spec fn decrease(&self) -> Option<nat> { self.inner().decrease() }
    open spec fn peek(&self, index: int) -> Option<I::Item> { self.inner().peek_back(index) }

    #[verifier::prophetic]
    open spec fn remaining(&self) -> Seq<I::Item> { self.inner().remaining().reverse() }

    #[verifier::prophetic]
    open spec fn will_return_none(&self) -> bool { self.inner().will_return_none() }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item>;

    open spec fn peek_back(&self, index: int) -> Option<I::Item> { self.inner().peek(index) }
}
