//! Sharing between threads.
use std::ops::Deref;

pub mod atomic;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Arc<T: ?Sized>(T);

counted_pointer!(Arc);

unsafe impl<T: ?Sized + Send + Sync> Send for Arc<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for Arc<T> {}
