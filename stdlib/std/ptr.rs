//! Raw pointers. What they point to is governed by `vstd::raw_ptr`.
use vstd::raw_ptr::{ptr_null, ptr_null_mut};

/// What a pointer to the type holds besides an address.
pub trait Pointee {
    type Metadata;
}

#[verifier::when_used_as_spec(ptr_null)]
pub const fn null<T>() -> *const T
    returns ptr_null::<T>()
    opens_invariants none
    no_unwind;

#[verifier::when_used_as_spec(ptr_null_mut)]
pub const fn null_mut<T>() -> *mut T
    returns ptr_null_mut::<T>()
    opens_invariants none
    no_unwind;
