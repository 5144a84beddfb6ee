//! The exec methods of slices.
use super::{Iter, SliceIndex};
use std::alloc::Allocator;
use std::ops::range_bounds::{
    has_true_bounds, slice_range_end, slice_range_start, slice_range_valid,
};
use std::ops::RangeBounds;
use vstd::seq::Seq;
use vstd::view::View;

pub uninterp spec fn spec_slice_get<T, I: SliceIndex<[T]>>(
    slice: &[T],
    index: I,
) -> Option<&I::Output>;

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_slice_get<T, I: SliceIndex<[T]>>(slice: &[T], index: I)
    ensures
        #![trigger spec_slice_get(slice, index)]
        spec_slice_get(slice, index) is Some == index.fits(slice@.len()),
        index.fits(slice@.len()) ==> index.selects(slice@, spec_slice_get(slice, index)->0);

/// The sequence after its elements from `start` to `end` were copied to position `to`.
pub open spec fn copy_within_result<T>(before: Seq<T>, start: int, end: int, to: int) -> Seq<T> {
    Seq::new(
        before.len(),
        |i: int| if 0 <= i - to < end - start { before[start + (i - to)] } else { before[i] },
    )
}

impl<T> [T] {
    pub fn iter<'a>(&'a self) -> (iter: Iter<'a, T>) ensures iter.yields(self@);

    #[verifier::when_used_as_spec(spec_slice_get)]
    pub fn get<I: SliceIndex<[T]>>(&self, index: I) -> Option<&I::Output>
        returns spec_slice_get(self, index);

    pub fn first(&self) -> (first: Option<&T>)
        ensures first == if self.len() == 0 { None } else { Some(&self@[0]) };

    pub fn last(&self) -> (last: Option<&T>)
        ensures last == if self.len() == 0 { None } else { Some(&self@.last()) };

    pub fn first_mut(&mut self) -> (first: Option<&mut T>)
        ensures
            first is None == (old(self).len() == 0),
            first is None ==> final(self)@ == Seq::<T>::empty(),
            first is Some ==> *first->0 == old(self)@[0],
            first is Some ==> final(self)@ == old(self)@.update(0, *final(first->0));

    pub fn last_mut(&mut self) -> (last: Option<&mut T>)
        ensures
            last is None == (old(self).len() == 0),
            last is None ==> final(self)@ == Seq::<T>::empty(),
            last is Some ==> *last->0 == old(self)@.last(),
            last is Some ==> final(self)@ ==
                old(self)@.update(old(self).len() - 1, *final(last->0));

    pub fn set(&mut self, i: usize, value: T)
        requires i < old(self)@.len(),
        ensures final(self)@ == old(self)@.update(i as int, value);

    pub fn split_at(&self, middle: usize) -> (halves: (&[T], &[T]))
        requires middle <= self.len(),
        ensures halves.0@ == self@.take(middle as int), halves.1@ == self@.skip(middle as int);

    pub fn split_at_checked(&self, middle: usize) -> (halves: Option<(&[T], &[T])>)
        ensures
            halves is Some == (middle <= self.len()),
            halves matches Some((left, right)) ==>
                left@ == self@.take(middle as int) && right@ == self@.skip(middle as int);

    pub fn split_at_mut(&mut self, middle: usize) -> (halves: (&mut [T], &mut [T]))
        requires middle <= old(self).len(),
        ensures
            halves.0@ == old(self)@.take(middle as int),
            halves.1@ == old(self)@.skip(middle as int),
            final(self)@ == final(halves.0)@ + final(halves.1)@;

    pub fn copy_from_slice(&mut self, source: &[T]) where T: Copy
        requires old(self)@.len() == source@.len(),
        ensures final(self)@ == source@;

    pub fn copy_within<R: RangeBounds<usize>>(&mut self, source: R, to: usize) where T: Copy
        requires
            has_true_bounds(&source),
            slice_range_valid(&source, old(self)@.len()),
            to + slice_range_end(&source, old(self)@.len()) - slice_range_start(&source) <=
                old(self)@.len(),
        ensures
            final(self)@ == copy_within_result(
                old(self)@,
                slice_range_start(&source),
                slice_range_end(&source, old(self)@.len()),
                to as int,
            );

    pub fn into_vec<A: Allocator>(self: Box<Self, A>) -> (vec: Vec<T, A>) ensures vec@ == self@;
}
