//! Reference counting within one thread.
use std::alloc::{Allocator, Global};
use std::ops::Deref;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verifier::reject_recursive_types(A)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Rc<T: ?Sized, A: Allocator = Global>(A, T);

counted_pointer!(Rc);

impl<T: ?Sized, A: Allocator> !Send for Rc<T, A> {}
impl<T: ?Sized, A: Allocator> !Sync for Rc<T, A> {}
