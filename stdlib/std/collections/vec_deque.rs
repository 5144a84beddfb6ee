//! Double-ended queues, seen as the sequence of their elements from front to back.
use std::alloc::{Allocator, Global};
use std::iter::IteratorSpec;
use std::ops::{Index, IndexMut};
use vstd::pervasive::cloned;
use vstd::seq::Seq;
use vstd::view::{DeepView, View};

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verifier::reject_recursive_types(A)]
#[verusc::covariant]
#[verusc::methods_in(std::collections::unspecified)]
pub struct VecDeque<T, A: Allocator = Global>(T, A);

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verusc::covariant]
pub struct Iter<'a, T: 'a>(&'a T);

sequence_iterator!(['a, T] Iter['a, T], IterGhostIterator.elements, &'a T);
double_ended_sequence_iterator!(['a, T] Iter['a, T], &'a T);

impl<T, A: Allocator> View for VecDeque<T, A> {
    type V = Seq<T>;

    uninterp spec fn view(&self) -> Seq<T>;
}

impl<T: DeepView, A: Allocator> DeepView for VecDeque<T, A> {
    type V = Seq<T::V>;

    open spec fn deep_view(&self) -> Seq<T::V> { vstd::view::deep_elements(self@) }
}

pub uninterp spec fn spec_vec_dequeue_len<T, A: Allocator>(queue: &VecDeque<T, A>) -> usize;

pub broadcast axiom fn axiom_spec_len<T, A: Allocator>(queue: &VecDeque<T, A>)
    ensures #[trigger] spec_vec_dequeue_len(queue) == queue@.len();

pub broadcast axiom fn axiom_vec_dequeue_index_decreases<T>(queue: VecDeque<T>, i: int)
    requires 0 <= i < queue.len(),
    ensures #[trigger] decreases_to!(queue => queue[i]);

#[verusc::default_broadcast]
pub broadcast group group_vec_dequeue_axioms {
    axiom_spec_len,
    axiom_vec_dequeue_index_decreases,
}

impl<T> VecDeque<T> {
    pub const fn new() -> (queue: Self) ensures queue@ == Seq::<T>::empty();

    pub fn with_capacity(capacity: usize) -> (queue: Self) ensures queue@ == Seq::<T>::empty();
}

impl<T, A: Allocator> VecDeque<T, A> {
    #[verifier::inline]
    pub open spec fn spec_index(&self, i: int) -> T
        recommends 0 <= i < self@.len(),
    {
        self@.index(i)
    }

    #[verifier::when_used_as_spec(spec_vec_dequeue_len)]
    pub fn len(&self) -> usize returns spec_vec_dequeue_len(self);

    pub fn iter<'a>(&'a self) -> (iter: Iter<'a, T>) ensures iter.yields(self@);

    pub fn push_back(&mut self, value: T) ensures final(self)@ == old(self)@.push(value);

    pub fn push_front(&mut self, value: T) ensures final(self)@ == seq![value] + old(self)@;

    pub fn pop_back(&mut self) -> (back: Option<T>)
        ensures
            if old(self)@.len() == 0 {
                back is None && final(self)@ == old(self)@
            } else {
                back == Some(old(self)@.last()) && final(self)@ == old(self)@.drop_last()
            };

    pub fn pop_front(&mut self) -> (front: Option<T>)
        ensures
            if old(self)@.len() == 0 {
                front is None && final(self)@ == old(self)@
            } else {
                front == Some(old(self)@[0]) && final(self)@ == old(self)@.skip(1)
            };

    pub fn remove(&mut self, i: usize) -> (element: Option<T>)
        ensures
            if i < old(self)@.len() {
                element == Some(old(self)@[i as int]) && final(self)@ == old(self)@.remove(i as int)
            } else {
                element is None && final(self)@ == old(self)@
            };

    growable_sequence!();
}

impl<T, A: Allocator> Index<usize> for VecDeque<T, A> {
    type Output = T;

    fn index(&self, i: usize) -> (element: &T) ensures *element == self@[i as int];

    #[verifier::inline]
    open spec fn index_req(&self, i: &usize) -> bool { *i < self@.len() }
}

impl<T, A: Allocator> IndexMut<usize> for VecDeque<T, A> {
    fn index_mut(&mut self, i: usize) -> (element: &mut T)
        ensures
            *element == old(self)@[i as int],
            final(self)@ == old(self)@.update(i as int, *final(element));
}

impl<T> Default for VecDeque<T> {
    fn default() -> (queue: Self) ensures queue@ == Seq::<T>::empty();
}

impl<T: Clone, A: Allocator + Clone> Clone for VecDeque<T, A> {
    fn clone(&self) -> (copy: Self)
        ensures
            copy.len() == self.len(),
            forall|i: int| #![trigger self[i]] #![trigger copy[i]]
                0 <= i < self.len() ==> cloned(self[i], copy[i]),
            self@ =~= copy@ ==> self@ == copy@;
}

impl<'a, T, A: Allocator> IntoIterator for &'a VecDeque<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> (iter: Iter<'a, T>) ensures iter.yields(self@);
}

#[verifier::inline]
pub open spec fn into_iter_elts<'a, T>(iter: Iter<'a, T>) -> Seq<&'a T> { iter.elements().as_ref() }
