//! Boxes. To a proof a box is the value inside it.
use std::ops::{Deref, DerefMut};

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Box<T: ?Sized>(T);

smart_pointer!(Box);

impl<T: ?Sized> DerefMut for Box<T> {
    fn deref_mut(&mut self) -> (target: &mut T)
        ensures *target == **old(self), *final(target) == **final(self);
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> (copy: Self) ensures vstd::pervasive::cloned::<T>(**self, *copy);
}

unsafe impl<T: ?Sized + Send> Send for Box<T> {}
unsafe impl<T: ?Sized + Sync> Sync for Box<T> {}
