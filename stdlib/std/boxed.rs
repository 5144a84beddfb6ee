//! Boxes. To a proof a box is the value inside it.
use std::alloc::{Allocator, Global};
use std::ops::{Deref, DerefMut};

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verifier::reject_recursive_types(A)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Box<T: ?Sized, A: Allocator = Global>(A, T);

smart_pointer!(Box);

impl<T: ?Sized, A: Allocator> DerefMut for Box<T, A> {
    fn deref_mut(&mut self) -> (target: &mut T)
        ensures *target == **old(self), *final(target) == **final(self);
}

impl<T: Clone, A: Allocator + Clone> Clone for Box<T, A> {
    fn clone(&self) -> (copy: Self) ensures vstd::pervasive::cloned::<T>(**self, *copy);
}

unsafe impl<T: ?Sized + Send, A: Allocator + Send> Send for Box<T, A> {}
unsafe impl<T: ?Sized + Sync, A: Allocator + Sync> Sync for Box<T, A> {}

#[verifier::external]
impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(pointer: *mut T) -> Self;
    pub fn into_raw(this: Self) -> *mut T;
}

#[verifier::external]
impl<T: ?Sized, A: Allocator> Box<T, A> {
    pub fn leak<'a>(this: Self) -> &'a mut T where A: 'a;
}
