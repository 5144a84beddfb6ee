//! The less common methods of `Vec`, and what `vec!` calls.
use std::alloc::Allocator;
use std::collections::TryReserveError;
use vstd::pervasive::cloned;
use vstd::seq::Seq;
use vstd::view::View;

pub fn from_array<T, const N: usize>(elements: [T; N]) -> (vec: Vec<T>)
    ensures vec@ == elements@;

pub fn from_elem<T: Clone>(element: T, len: usize) -> (vec: Vec<T>)
    ensures vec.len() == len, forall|i: int| 0 <= i < len ==> cloned(element, #[trigger] vec[i]);

impl<T, A: Allocator> Vec<T, A> {
    pub fn new_in(allocator: A) -> (vec: Self) ensures vec@ == Seq::<T>::empty();

    pub fn with_capacity_in(capacity: usize, allocator: A) -> (vec: Self)
        ensures vec@ == Seq::<T>::empty();

    #[verifier::allow_in_spec]
    pub fn is_empty(&self) -> bool returns self@.len() == 0;

    pub fn as_slice(&self) -> (slice: &[T]) ensures slice@ == self@;

    pub fn as_mut_slice(&mut self) -> (slice: &mut [T])
        ensures slice@ == old(self)@, final(slice)@ == final(self)@;

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>
        ensures final(self)@ == old(self)@;

    pub fn pop(&mut self) -> (last: Option<T>)
        ensures
            if old(self)@.len() == 0 {
                last is None && final(self)@ == old(self)@
            } else {
                &&& last == Some(old(self)@[old(self)@.len() - 1])
                &&& final(self)@ == old(self)@.take(old(self)@.len() - 1)
            };

    pub fn remove(&mut self, i: usize) -> (element: T)
        requires i < old(self).len(),
        ensures element == old(self)@[i as int], final(self)@ == old(self)@.remove(i as int);

    pub fn swap_remove(&mut self, i: usize) -> (element: T)
        requires i < old(self).len(),
        ensures
            element == old(self)@[i as int],
            final(self)@ == old(self)@.update(i as int, old(self)@.last()).drop_last();

    pub fn set_and_swap(&mut self, i: usize, value: &mut T)
        requires i < old(self).len(),
        ensures
            *final(value) == old(self)@[i as int],
            final(self)@ == old(self)@.update(i as int, *old(value));

    pub fn extend_from_slice(&mut self, more: &[T]) where T: Clone
        ensures
            final(self)@.len() == old(self)@.len() + more@.len(),
            forall|i: int|
                0 <= i < old(self)@.len() ==> #[trigger] final(self)@[i] == old(self)@[i],
            forall|i: int| old(self)@.len() <= i < final(self)@.len() ==>
                cloned(more@[i - old(self)@.len()], #[trigger] final(self)@[i]);

    growable_sequence!();
}
