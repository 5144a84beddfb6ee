//! Raw pointers. What they point to is governed by `vstd::raw_ptr`.
use vstd::raw_ptr::{ptr_null, ptr_null_mut};

pub(crate) mod unspecified;

pub use self::unspecified::{
    copy, copy_nonoverlapping, eq, read, read_volatile, slice_from_raw_parts, write, write_bytes,
    write_volatile,
};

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
