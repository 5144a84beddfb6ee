//! The sizes and alignments of types, in bytes.
use vstd::arithmetic::power2::is_pow2;
use vstd::view::View;

pub(crate) mod powers;

pub use vstd::arithmetic::power2::is_pow2 as is_power_2;
pub use self::powers::{signed_int_min_max_values, unsigned_int_max_values, usize_size_pow2};

#[verusc::builtin(size_of)]
pub spec fn size_of<T>() -> nat;

#[verusc::builtin(align_of)]
pub spec fn align_of<T>() -> nat;

pub uninterp spec fn spec_size_of_val<T: ?Sized>(value: &T) -> nat;

pub uninterp spec fn spec_align_of_val<T: ?Sized>(value: &T) -> nat;

pub uninterp spec fn is_sized<T: ?Sized>() -> bool;

#[verifier::inline]
pub open spec fn size_of_as_usize<T>() -> usize { size_of::<T>() as usize }

#[verifier::inline]
pub open spec fn align_of_as_usize<T>() -> usize { align_of::<T>() as usize }

#[verifier::inline]
pub open spec fn size_of_val_as_usize<T: ?Sized>(value: &T) -> usize {
    spec_size_of_val(value) as usize
}

#[verifier::inline]
pub open spec fn align_of_val_as_usize<T: ?Sized>(value: &T) -> usize {
    spec_align_of_val(value) as usize
}

/// What an allocation needs: the size, rounded up to the alignment, fits an `isize`.
pub open spec fn valid_layout(size: usize, align: usize) -> bool {
    is_pow2(align as int) && size + isize::MAX as int % align as int <= isize::MAX
}

#[verifier::inline]
pub open spec fn fits_memory(size: nat, align: nat) -> bool {
    &&& size as usize == size && align as usize == align
    &&& align != 0 && size % align == 0
    &&& valid_layout(size as usize, align as usize)
}

/// Exec, because only a type that is really compiled is known to fit in memory.
pub const fn layout_for_type_is_valid<T>()
    ensures fits_memory(size_of::<T>(), align_of::<T>()),
    opens_invariants none
    no_unwind;

pub const fn layout_for_val_is_valid<T: ?Sized>(value: verus_builtin::Tracked<&T>)
    ensures fits_memory(spec_size_of_val(value@), spec_align_of_val(value@)),
    opens_invariants none
    no_unwind;

macro_rules! sizes {
    ($($t:ty = $bytes:expr),*) => {
        pub broadcast axiom fn layout_of_primitives()
            ensures $(#![trigger size_of::<$t>()])* $(size_of::<$t>() == $bytes),*;
    };
}

sizes!(bool = 1, u8 = 1, i8 = 1, u16 = 2, i16 = 2, char = 4, u32 = 4, i32 = 4, u64 = 8, i64 = 8,
    u128 = 16, i128 = 16, usize = usize::BITS / 8, isize = usize::BITS / 8);

pub broadcast axiom fn layout_of_unit_tuple()
    ensures
        #![trigger size_of::<()>()] #![trigger align_of::<()>()] size_of::<()>() == 0
            && align_of::<()>() == 1;

macro_rules! same_layout {
    ($name:ident<T $(: ?$Sized:ident)?>: $model:ty, $($t:ty),*) => {
        pub broadcast axiom fn $name<T $(: ?$Sized)?>()
            ensures
                $(#![trigger size_of::<$t>()] #![trigger align_of::<$t>()])*
                $(size_of::<$t>() == size_of::<$model>()
                    && align_of::<$t>() == align_of::<$model>()),*;
    };
}

same_layout!(layout_of_references_and_pointers<T: ?Sized>: *mut T, *const T, &T);
same_layout!(layout_of_references_and_pointers_for_sized_types<T>: usize, *mut T);
same_layout!(layout_of_maybe_uninit<T>: T, std::mem::MaybeUninit<T>);

pub broadcast axiom fn layout_of_references_and_pointers_for_unsized_types<T: ?Sized>()
    ensures
        #![trigger size_of::<*mut T>()]
        #![trigger align_of::<*mut T>()]
        size_of::<usize>() <= size_of::<*mut T>() && align_of::<usize>() <= align_of::<*mut T>();

pub broadcast axiom fn layout_of_slices<T>(slice: &[T])
    ensures
        #![trigger spec_size_of_val(slice)]
        #![trigger spec_align_of_val(slice)]
        spec_size_of_val(slice) == slice@.len() * size_of::<T>()
            && spec_align_of_val(slice) == align_of::<T>();

pub broadcast axiom fn layout_of_str(text: &str)
    ensures #[trigger] spec_align_of_val(text) == 1;

pub broadcast axiom fn align_properties<T>()
    ensures
        #[trigger] align_of::<T>() > 0,
        is_pow2(align_of::<T>() as int),
        size_of::<T>() % align_of::<T>() == 0;

pub broadcast axiom fn align_of_u8()
    ensures #[trigger] align_of::<u8>() == 1;

pub use self::{align_properties as align_nonzero, align_properties as group_align_properties};

#[verusc::default_broadcast]
pub broadcast group group_layout_axioms {
    layout_of_primitives,
    layout_of_unit_tuple,
    layout_of_references_and_pointers,
    layout_of_references_and_pointers_for_sized_types,
    layout_of_references_and_pointers_for_unsized_types,
    layout_of_maybe_uninit,
    layout_of_slices,
    layout_of_str,
    align_properties,
    align_of_u8,
}
