//! The methods of `Vec` that have no contract until a program gives them one.
use std::alloc::Allocator;
use std::ops::RangeBounds;

#[verifier::external]
impl<T> Vec<T> {
    pub unsafe fn from_raw_parts(start: *mut T, len: usize, capacity: usize) -> Self;
}

#[verifier::external]
impl<T, A: Allocator> Vec<T, A> {
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, capacity: usize);
    pub fn into_boxed_slice(self) -> Box<[T], A>;
    pub fn as_ptr(&self) -> *const T;
    pub fn as_mut_ptr(&mut self) -> *mut T;
    pub unsafe fn set_len(&mut self, len: usize);
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, keep: F);
    pub fn resize_with<F: FnMut() -> T>(&mut self, len: usize, f: F);
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, source: R) where T: Clone;
    pub fn dedup(&mut self) where T: PartialEq;
}
