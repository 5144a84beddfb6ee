//! Raw pointers, and the permissions that let verified code use them.
use std::marker::PhantomData;
use std::ptr::Pointee;
use verus_builtin::Tracked;
use vstd::layout::{align_of, size_of, valid_layout};
use vstd::set::Set;
use vstd::view::View;

pub(crate) mod impls;

pub use std::mem::maybe_uninit::MemContents;

/// Which allocation a pointer may be used on.
#[verifier::external_body]
pub ghost struct Provenance(());

impl Provenance {
    pub uninterp spec fn null() -> Self;
}

pub type Metadata<T> = <T as Pointee>::Metadata;

pub ghost struct PtrData<T: ?Sized> {
    pub addr: usize,
    pub provenance: Provenance,
    pub metadata: Metadata<T>,
}

pub uninterp spec fn as_const<T: ?Sized>(pointer: *mut T) -> *const T;

pub uninterp spec fn as_mut<T: ?Sized>(pointer: *const T) -> *mut T;

pub broadcast axiom fn axiom_as_const<T: ?Sized>(pointer: *mut T)
    ensures as_mut(#[trigger] as_const(pointer)) == pointer;

pub broadcast axiom fn axiom_as_mut<T: ?Sized>(pointer: *const T)
    ensures as_const(#[trigger] as_mut(pointer)) == pointer;

pub uninterp spec fn ptr_data<T: ?Sized>(pointer: *mut T) -> PtrData<T>;

pub uninterp spec fn ptr_mut_from_data<T: ?Sized>(data: PtrData<T>) -> *mut T;

#[verifier::inline]
pub open spec fn ptr_from_data<T: ?Sized>(data: PtrData<T>) -> *const T {
    as_const(ptr_mut_from_data(data))
}

pub broadcast axiom fn axiom_ptr_mut_from_data<T: ?Sized>(data: PtrData<T>)
    ensures (#[trigger] ptr_mut_from_data(data))@ == data;

pub broadcast axiom fn ptrs_mut_eq<T: ?Sized>(pointer: *mut T)
    ensures
        pointer == from_parts::<T>((#[trigger] pointer@).addr, pointer@.provenance,
            pointer@.metadata);

// The inverse of the view again, under a name that triggers nothing.
pub uninterp spec fn from_parts<T: ?Sized>(
    addr: usize,
    provenance: Provenance,
    metadata: Metadata<T>,
) -> *mut T;

#[verusc::default_broadcast]
pub broadcast group group_raw_ptr_axioms {
    axiom_as_const,
    axiom_as_mut,
    axiom_ptr_mut_from_data,
    ptrs_mut_eq,
}

#[verifier::inline]
pub open spec fn thin<T>(addr: usize, provenance: Provenance) -> *mut T {
    ptr_mut_from_data(PtrData::<T> { addr, provenance, metadata: () })
}

#[verifier::inline]
pub open spec fn ptr_null_mut<T>() -> *mut T { thin(0, Provenance::null()) }

#[verifier::inline]
pub open spec fn ptr_null<T>() -> *const T { as_const(ptr_null_mut()) }

// Functions of pointers that ghost code may call too.
macro_rules! pure {
    ($($name:ident[$($generics:tt)*]($($parameters:tt)*) -> $result:ty = $value:expr;)*) => { $(
        #[verifier::allow_in_spec]
        pub fn $name<$($generics)*>($($parameters)*) -> $result
            returns ($value)
            opens_invariants none
            no_unwind;
    )* };
}

pure! {
    cast_to_const[T: ?Sized](pointer: *mut T) -> *const T = as_const(pointer);
    cast_to_mut[T: ?Sized](pointer: *const T) -> *mut T = as_mut(pointer);
    cast_ptr_to_usize[T: ?Sized](pointer: *mut T) -> usize = pointer@.addr;
    cast_ptr_to_thin_ptr[T: ?Sized, U](pointer: *mut T) -> *mut U =
        thin::<U>(pointer@.addr, pointer@.provenance);
    cast_array_ptr_to_slice_ptr[T, const N: usize](pointer: *mut [T; N]) -> *mut [T] =
        ptr_mut_from_data(
            PtrData::<[T]> { addr: pointer@.addr, provenance: pointer@.provenance, metadata: N },
        );
    cast_keeping_length[
        T: ?Sized + Pointee<Metadata = usize>, U: ?Sized + Pointee<Metadata = usize>
    ](pointer: *mut T) -> *mut U = ptr_mut_from_data(PtrData::<U> {
        addr: pointer@.addr, provenance: pointer@.provenance, metadata: pointer@.metadata,
    });
}

// These may be called from ghost code too, and so serve as their own specifications.
pub use self::{
    cast_array_ptr_to_slice_ptr as spec_cast_array_ptr_to_slice_ptr,
    cast_ptr_to_thin_ptr as spec_cast_ptr_to_thin_ptr,
    cast_ptr_to_usize as spec_cast_ptr_to_usize,
};

impl<T: ?Sized> *mut T {
    pure! {
        addr[](self) -> usize = self@.addr;
        with_addr[](self, addr: usize) -> Self = ptr_mut_from_data(PtrData::<T> { addr, ..self@ });
    }
}

impl<T: ?Sized> *const T {
    pure! {
        addr[](self) -> usize = self@.addr;
        with_addr[](self, addr: usize) -> Self = ptr_from_data(PtrData::<T> { addr, ..self@ });
    }
}

/// Ownership of the memory that a pointer names.
#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verusc::covariant]
pub tracked struct PointsTo<T>(PhantomData<T>);

pub ghost struct PointsToData<T> {
    pub ptr: *mut T,
    pub opt_value: MemContents<T>,
}

impl<T> View for PointsTo<T> {
    type V = PointsToData<T>;

    uninterp spec fn view(&self) -> PointsToData<T>;
}

impl<T> PointsTo<T> {
    #[verifier::inline]
    pub open spec fn ptr(&self) -> *mut T { self@.ptr }

    #[verifier::inline]
    pub open spec fn mem_contents(&self) -> MemContents<T> { self@.opt_value }

    #[verifier::inline]
    pub open spec fn opt_value(&self) -> MemContents<T> { self.mem_contents() }

    memory_contents!(T);

    pub axiom fn is_nonnull(tracked &self)
        ensures self.ptr()@.addr != 0;

    pub axiom fn is_aligned(tracked &self)
        ensures self.ptr()@.addr as nat % align_of::<T>() == 0;

    pub axiom fn is_disjoint<U>(tracked &mut self, tracked other: &PointsTo<U>)
        requires size_of::<T>() != 0, size_of::<U>() != 0,
        ensures
            *final(self) == *old(self),
            old(self).ptr()@.addr + size_of::<T>() <= other.ptr()@.addr
                || other.ptr()@.addr + size_of::<U>() <= old(self).ptr()@.addr;

    /// Forgets the value without dropping it.
    pub axiom fn leak_contents(tracked &mut self)
        ensures final(self).is_uninit(), final(self).ptr() == old(self).ptr();

    pub axiom fn into_raw(tracked self) -> (tracked raw: PointsToRaw)
        requires self.is_uninit(),
        ensures
            raw.provenance() == self.ptr()@.provenance,
            raw.is_range(self.ptr()@.addr as int, size_of::<T>() as int);
}

pub fn ptr_mut_write<T>(pointer: *mut T, Tracked(permission): Tracked<&mut PointsTo<T>>, value: T)
    requires old(permission).ptr() == pointer,
    ensures
        final(permission).ptr() == pointer,
        final(permission).opt_value() == MemContents::Init(value),
    opens_invariants none
    no_unwind;

pub fn ptr_mut_read<T>(
    pointer: *const T,
    Tracked(permission): Tracked<&mut PointsTo<T>>,
) -> (value: T)
    requires old(permission).ptr() == as_mut(pointer), old(permission).is_init(),
    ensures
        value == old(permission).value(),
        final(permission).ptr() == as_mut(pointer),
        final(permission).is_uninit(),
    opens_invariants none
    no_unwind;

pub fn ptr_ref<'a, T>(
    pointer: *const T,
    Tracked(permission): Tracked<&'a PointsTo<T>>,
) -> (value: &'a T)
    requires permission.ptr() == as_mut(pointer), permission.is_init(),
    ensures *value == permission.value(),
    opens_invariants none
    no_unwind;

pub fn ptr_mut_ref<'a, T>(
    pointer: *mut T,
    Tracked(permission): Tracked<&'a mut PointsTo<T>>,
) -> (value: &'a mut T)
    requires old(permission).ptr() == pointer, old(permission).is_init(),
    ensures
        *value == old(permission).value(),
        final(permission).ptr() == pointer,
        final(permission).opt_value() == MemContents::Init(*final(value)),
    opens_invariants none
    no_unwind;

/// Evidence that integers may be turned into pointers with a provenance.
#[verifier::external_body]
pub tracked struct IsExposed(());

impl Clone for IsExposed {
    fn clone(&self) -> Self returns *self;
}

impl Copy for IsExposed {}

impl IsExposed {
    pub uninterp spec fn provenance(self) -> Provenance;

    pub open spec fn view(self) -> Provenance { self.provenance() }

    pub axiom fn null() -> (tracked exposed: Self)
        ensures exposed.provenance() == Provenance::null();
}

pub fn expose_provenance<T>(pointer: *mut T) -> (exposed: Tracked<IsExposed>)
    ensures exposed@@ == pointer@.provenance,
    opens_invariants none
    no_unwind;

pub fn with_exposed_provenance<T>(
    addr: usize,
    Tracked(exposed): Tracked<IsExposed>,
) -> (pointer: *mut T)
    ensures pointer == thin::<T>(addr, exposed@),
    opens_invariants none
    no_unwind;

/// Ownership of bytes that hold no value.
#[verifier::external_body]
pub tracked struct PointsToRaw(());

impl PointsToRaw {
    pub uninterp spec fn provenance(self) -> Provenance;

    /// Their addresses.
    pub uninterp spec fn dom(self) -> Set<int>;

    pub open spec fn is_range(self, start: int, len: int) -> bool {
        self.dom() =~= vstd::set_lib::set_int_range(start, start + len)
    }

    pub open spec fn contains_range(self, start: int, len: int) -> bool {
        vstd::set_lib::set_int_range(start, start + len).subset_of(self.dom())
    }

    pub axiom fn empty(provenance: Provenance) -> (tracked raw: Self)
        ensures raw.provenance() == provenance, raw.dom() == Set::<int>::empty();

    pub axiom fn split(tracked self, first: Set<int>) -> (tracked parts: (Self, Self))
        requires first <= self.dom(),
        ensures
            parts.0.dom() == first && parts.0.provenance() == self.provenance(),
            parts.1.dom() == self.dom() - first && parts.1.provenance() == self.provenance();

    pub axiom fn join(tracked self, tracked other: Self) -> (tracked both: Self)
        requires other.provenance() == self.provenance(),
        ensures both.dom() == self.dom() + other.dom(), both.provenance() == self.provenance();

    pub axiom fn into_typed<T>(tracked self, start: usize) -> (tracked typed: PointsTo<T>)
        requires
            self.is_range(start as int, size_of::<T>() as int),
            start as int % align_of::<T>() as int == 0,
            start != 0 || size_of::<T>() != 0,
        ensures typed.is_uninit(), typed.ptr() == thin::<T>(start, self.provenance());
}

/// The right to free an allocation.
#[verifier::external_body]
pub tracked struct Dealloc(());

pub ghost struct DeallocData {
    pub addr: usize,
    pub size: nat,
    pub align: nat,
    pub provenance: Provenance,
}

macro_rules! fields {
    ($($field:ident: $t:ty),*) => {
        impl Dealloc {
            pub uninterp spec fn view(self) -> DeallocData;

            $(#[verifier::inline] pub open spec fn $field(self) -> $t { self@.$field })*
        }
    };
}

fields!(addr: usize, size: nat, align: nat, provenance: Provenance);

/// The pointer, the bytes and the right to free them all belong to one allocation.
#[verifier::inline]
pub open spec fn is_allocation(
    pointer: *mut u8,
    size: usize,
    align: usize,
    raw: PointsToRaw,
    dealloc: Dealloc,
) -> bool {
    &&& dealloc@ == (DeallocData { addr: pointer@.addr, size: size as nat, align: align as nat,
        provenance: pointer@.provenance })
    &&& raw.provenance() == pointer@.provenance
    &&& raw.is_range(pointer@.addr as int, size as int)
}

pub fn allocate(
    size: usize,
    align: usize,
) -> (made: (*mut u8, Tracked<PointsToRaw>, Tracked<Dealloc>))
    requires size != 0, valid_layout(size, align),
    ensures
        is_allocation(made.0, size, align, made.1@, made.2@),
        made.0@.addr as int % align as int == 0,
        made.0@.addr + size <= usize::MAX + 1,
    opens_invariants none;

pub fn deallocate(
    pointer: *mut u8,
    size: usize,
    align: usize,
    Tracked(raw): Tracked<PointsToRaw>,
    Tracked(dealloc): Tracked<Dealloc>,
)
    requires is_allocation(pointer, size, align, raw, dealloc),
    opens_invariants none;
