//! Moving values about, and the sizes of types.
use vstd::layout::{align_of_as_usize, align_of_val_as_usize, size_of_as_usize,
    size_of_val_as_usize};

pub(crate) mod manually_drop;
pub(crate) mod maybe_uninit;

pub use self::manually_drop::ManuallyDrop;
pub use self::maybe_uninit::MaybeUninit;

pub const fn swap<T>(a: &mut T, b: &mut T)
    ensures *final(a) == *old(b), *final(b) == *old(a),
    opens_invariants none
    no_unwind;

#[verifier::external]
pub const fn replace<T>(place: &mut T, value: T) -> T;

#[verifier::external]
pub fn take<T: Default>(place: &mut T) -> T;

#[verifier::external]
pub const fn forget<T>(value: T);

#[verifier::external]
pub fn needs_drop<T: ?Sized>() -> bool;

#[verifier::external]
pub unsafe fn zeroed<T>() -> T;

#[verifier::external]
pub unsafe fn transmute<Source, Target>(source: Source) -> Target;

#[verifier::external]
pub unsafe fn transmute_copy<Source, Target>(source: &Source) -> Target;

pub fn drop<T>(value: T) {}

#[verifier::when_used_as_spec(size_of_as_usize)]
pub const fn size_of<T>() -> (size: usize)
    ensures size as nat == vstd::layout::size_of::<T>(),
    opens_invariants none
    no_unwind;

#[verifier::when_used_as_spec(align_of_as_usize)]
pub const fn align_of<T>() -> (align: usize)
    ensures align as nat == vstd::layout::align_of::<T>(),
    opens_invariants none
    no_unwind;

#[verifier::when_used_as_spec(size_of_val_as_usize)]
pub const fn size_of_val<T: ?Sized>(value: &T) -> (size: usize)
    ensures size as nat == vstd::layout::spec_size_of_val(value),
    opens_invariants none
    no_unwind;

#[verifier::when_used_as_spec(align_of_val_as_usize)]
pub const fn align_of_val<T: ?Sized>(value: &T) -> (align: usize)
    ensures align as nat == vstd::layout::spec_align_of_val(value),
    opens_invariants none
    no_unwind;
