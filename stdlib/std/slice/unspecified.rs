//! The methods of slices that have no contract until a program gives them one.
use super::SliceIndex;
use std::cmp::Ordering;

#[verifier::external]
impl<T> [T] {
    pub fn get_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> Option<&mut I::Output>;
    pub unsafe fn get_unchecked<I: SliceIndex<[T]>>(&self, index: I) -> &I::Output;
    pub unsafe fn get_unchecked_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> &mut I::Output;
    pub fn split_first(&self) -> Option<(&T, &[T])>;
    pub fn split_last(&self) -> Option<(&T, &[T])>;
    pub fn as_ptr(&self) -> *const T;
    pub fn as_mut_ptr(&mut self) -> *mut T;
    pub fn swap(&mut self, i: usize, j: usize);
    pub fn reverse(&mut self);
    pub fn rotate_left(&mut self, count: usize);
    pub fn rotate_right(&mut self, count: usize);
    pub fn fill(&mut self, value: T) where T: Clone;
    pub fn clone_from_slice(&mut self, source: &[T]) where T: Clone;
    pub fn swap_with_slice(&mut self, other: &mut [T]);
    pub fn to_vec(&self) -> Vec<T> where T: Clone;
    pub fn repeat(&self, count: usize) -> Vec<T> where T: Copy;
    pub fn contains(&self, value: &T) -> bool where T: PartialEq;
    pub fn starts_with(&self, prefix: &[T]) -> bool where T: PartialEq;
    pub fn ends_with(&self, suffix: &[T]) -> bool where T: PartialEq;
    pub fn is_sorted(&self) -> bool where T: PartialOrd;
    pub fn sort(&mut self) where T: Ord;
    pub fn sort_unstable(&mut self) where T: Ord;
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F);
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F);
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F);
    pub fn binary_search(&self, value: &T) -> Result<usize, usize> where T: Ord;
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, test: P) -> usize;
}

#[verifier::external]
pub unsafe fn from_raw_parts<'a, T>(start: *const T, len: usize) -> &'a [T];

#[verifier::external]
pub unsafe fn from_raw_parts_mut<'a, T>(start: *mut T, len: usize) -> &'a mut [T];

#[verifier::external]
pub fn from_ref<T>(only: &T) -> &[T];
