//! The methods of the collections that have no contract until a program gives them one.
use super::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::alloc::Allocator;
use std::borrow::Borrow;
use std::hash::{BuildHasher, Hash};

#[verifier::external]
impl<T, A: Allocator> VecDeque<T, A> {
    pub fn is_empty(&self) -> bool;
    pub fn capacity(&self) -> usize;
    pub fn get(&self, i: usize) -> Option<&T>;
    pub fn get_mut(&mut self, i: usize) -> Option<&mut T>;
    pub fn front(&self) -> Option<&T>;
    pub fn front_mut(&mut self) -> Option<&mut T>;
    pub fn back(&self) -> Option<&T>;
    pub fn back_mut(&mut self) -> Option<&mut T>;
    pub fn swap(&mut self, i: usize, j: usize);
    pub fn as_slices(&self) -> (&[T], &[T]);
    pub fn make_contiguous(&mut self) -> &mut [T];
    pub fn rotate_left(&mut self, count: usize);
    pub fn rotate_right(&mut self, count: usize);
    pub fn contains(&self, value: &T) -> bool where T: PartialEq;
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, keep: F);
}

#[verifier::external]
impl<K: Eq + Hash, V, S: BuildHasher, A: Allocator> HashMap<K, V, S, A> {
    pub fn get_mut<Q: ?Sized + Eq + Hash>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q>;
    pub fn get_key_value<Q: ?Sized + Eq + Hash>(&self, key: &Q) -> Option<(&K, &V)>
        where K: Borrow<Q>;
    pub fn remove_entry<Q: ?Sized + Eq + Hash>(&mut self, key: &Q) -> Option<(K, V)>
        where K: Borrow<Q>;
    pub fn shrink_to_fit(&mut self);
}

#[verifier::external]
impl<K, V, S, A: Allocator> HashMap<K, V, S, A> {
    pub fn capacity(&self) -> usize;
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, keep: F);
}

#[verifier::external]
impl<K: Eq + Hash, S: BuildHasher, A: Allocator> HashSet<K, S, A> {
    pub fn take<Q: ?Sized + Eq + Hash>(&mut self, key: &Q) -> Option<K> where K: Borrow<Q>;
    pub fn is_disjoint(&self, other: &Self) -> bool;
    pub fn is_subset(&self, other: &Self) -> bool;
    pub fn is_superset(&self, other: &Self) -> bool;
}

#[verifier::external]
impl<K: Ord, V, A: Allocator + Clone> BTreeMap<K, V, A> {
    pub fn get_mut<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q>;
    pub fn first_key_value(&self) -> Option<(&K, &V)>;
    pub fn last_key_value(&self) -> Option<(&K, &V)>;
    pub fn pop_first(&mut self) -> Option<(K, V)>;
    pub fn pop_last(&mut self) -> Option<(K, V)>;
    pub fn append(&mut self, other: &mut Self);
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q>;
}

#[verifier::external]
impl<K: Ord, A: Allocator + Clone> BTreeSet<K, A> {
    pub fn first(&self) -> Option<&K>;
    pub fn last(&self) -> Option<&K>;
    pub fn pop_first(&mut self) -> Option<K>;
    pub fn pop_last(&mut self) -> Option<K>;
    pub fn is_disjoint(&self, other: &Self) -> bool;
    pub fn is_subset(&self, other: &Self) -> bool;
    pub fn append(&mut self, other: &mut Self);
}
