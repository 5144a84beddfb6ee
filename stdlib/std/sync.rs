//! Sharing between threads.
use std::alloc::{Allocator, Global};
use std::ops::Deref;

pub mod atomic;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verifier::reject_recursive_types(A)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Arc<T: ?Sized, A: Allocator = Global>(A, T);

counted_pointer!(Arc);

unsafe impl<T: ?Sized + Send + Sync, A: Allocator + Send> Send for Arc<T, A> {}
unsafe impl<T: ?Sized + Send + Sync, A: Allocator + Sync> Sync for Arc<T, A> {}
