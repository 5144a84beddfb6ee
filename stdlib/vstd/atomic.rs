//! Sequentially consistent atomics, each with a permission that knows its value.
use std::marker::PhantomData;
use verus_builtin::Tracked;
use vstd::raw_ptr::{MemContents, PointsTo};
use vstd::view::View;

mod update;
pub use update::{AtomicUpdate, Commit, UpdateControlFlow, UpdatePredicate, UpdateTry, pred_args};

pub type AtomicCellId = int;

// An operation that needs `defined`, turns the value `before` into `after`, and returns `before`.
macro_rules! fetch {
    ($Permission:ty, $Value:ty, $Operand:ty, |$before:ident, $operand:ident|
     $($name:ident $(if ($defined:expr))? => $after:expr;)*) => { $(
        #[verifier::atomic]
        pub fn $name(
            &self,
            Tracked(permission): Tracked<&mut $Permission>,
            $operand: $Operand,
        ) -> ($before: $Value)
            requires
                old(permission).id() == self.id(),
                $(({ let $before = old(permission).value(); $defined }),)?
            ensures
                $before == old(permission).value(),
                final(permission).id() == self.id(),
                final(permission).value() == ($after),
            opens_invariants none
            no_unwind;
    )* };
}

// `same` is how the processor compares two values.
macro_rules! atomic {
    ($Atomic:ident $Permission:ident $Data:ident [$($T:ident)?] $Value:ty,
        |$a:ident, $b:ident| $same:expr) => {
        #[verifier::external_body]
        $(#[verifier::accept_recursive_types($T)])?
        pub struct $Atomic<$($T)?>($Value);

        #[verifier::external_body]
        $(#[verifier::accept_recursive_types($T)])?
        pub tracked struct $Permission<$($T)?>(PhantomData<$Value>);

        unsafe impl<$($T)?> Send for $Atomic<$($T)?> {}
        unsafe impl<$($T)?> Sync for $Atomic<$($T)?> {}
        unsafe impl<$($T)?> Send for $Permission<$($T)?> {}
        unsafe impl<$($T)?> Sync for $Permission<$($T)?> {}

        $(#[verifier::accept_recursive_types($T)])?
        pub ghost struct $Data<$($T)?> {
            pub patomic: int,
            pub value: $Value,
        }

        impl<$($T)?> $Permission<$($T)?> {
            pub uninterp spec fn view(self) -> $Data<$($T)?>;

            #[verifier::inline]
            pub open spec fn id(&self) -> int { (*self)@.patomic }

            #[verifier::inline]
            pub open spec fn value(&self) -> $Value { (*self)@.value }

            pub open spec fn is_for(&self, atomic: $Atomic<$($T)?>) -> bool {
                self.id() == atomic.id()
            }

            pub open spec fn points_to(&self, value: $Value) -> bool { self.value() == value }
        }

        impl<$($T)?> $Atomic<$($T)?> {
            pub uninterp spec fn id(&self) -> int;

            #[verifier::inline]
            pub open spec fn same($a: $Value, $b: $Value) -> bool { $same }

            pub const fn new(value: $Value) -> (made: (Self, Tracked<$Permission<$($T)?>>))
                ensures made.1@.id() == made.0.id(), made.1@.value() == value;

            pub fn into_inner(self, Tracked(permission): Tracked<$Permission<$($T)?>>) -> $Value
                requires permission.id() == self.id(),
                returns permission.value()
                opens_invariants none
                no_unwind;

            #[verifier::atomic]
            pub fn load(&self, Tracked(permission): Tracked<&$Permission<$($T)?>>) -> $Value
                requires permission.id() == self.id(),
                returns permission.value()
                opens_invariants none
                no_unwind;

            #[verifier::atomic]
            pub fn store(&self, Tracked(permission): Tracked<&mut $Permission<$($T)?>>,
                value: $Value)
                requires old(permission).id() == self.id(),
                ensures final(permission).id() == self.id(), final(permission).value() == value,
                opens_invariants none
                no_unwind;

            fetch!($Permission<$($T)?>, $Value, $Value, |before, value| swap => value;);
            exchange!(compare_exchange, $Permission<$($T)?>, $Value, false);
            exchange!(compare_exchange_weak, $Permission<$($T)?>, $Value, true);
        }
    };
}

// A weak exchange may fail although the value is the expected one.
macro_rules! exchange {
    ($name:ident, $Permission:ty, $Value:ty, $weak:expr) => {
        #[verifier::atomic]
        pub fn $name(
            &self,
            Tracked(permission): Tracked<&mut $Permission>,
            expected: $Value,
            value: $Value,
        )
            -> (result: Result<$Value, $Value>)
            requires old(permission).id() == self.id(),
            ensures
                final(permission).id() == self.id(),
                match result {
                    Ok(before) => before == old(permission).value() && Self::same(before, expected)
                        && final(permission).value() == value,
                    Err(before) => before == old(permission).value()
                        && ($weak || !Self::same(before, expected))
                        && final(permission).value() == before,
                },
            opens_invariants none
            no_unwind;
    };
}

macro_rules! integer {
    ($Atomic:ident $Permission:ident $Data:ident $t:ident) => {
        atomic!($Atomic $Permission $Data [] $t, |a, b| a == b);

        impl $Atomic {
            fetch!($Permission, $t, $t, |before, n|
                fetch_add if (<$t>::MIN <= before + n <= <$t>::MAX) => before + n;
                fetch_sub if (<$t>::MIN <= before - n <= <$t>::MAX) => before - n;
                fetch_add_wrapping => std::num::$t::wrapping_add(before, n);
                fetch_sub_wrapping => std::num::$t::wrapping_sub(before, n);
                fetch_max => if before < n { n } else { before };
                fetch_min => if before < n { before } else { n };
                fetch_and => before & n;
                fetch_nand => !(before & n);
                fetch_or => before | n;
                fetch_xor => before ^ n;
            );
        }
    };
}

// Atomic access to plain memory. A call does not compile for a target on which the type is less
// aligned than its atomic.
macro_rules! through_pointer {
    ($($Atomic:ident $t:ident)*) => { $(
        impl $Atomic {
            #[verifier::atomic]
            pub fn from_ptr_load(
                pointer: *mut $t,
                Tracked(permission): Tracked<&PointsTo<$t>>,
            ) -> $t
                requires permission.ptr() == pointer, permission.is_init(),
                returns permission.value()
                opens_invariants none
                no_unwind;

            #[verifier::atomic]
            pub fn from_ptr_store(
                pointer: *mut $t,
                value: $t,
                Tracked(permission): Tracked<&mut PointsTo<$t>>,
            )
                requires old(permission).ptr() == pointer,
                ensures
                    final(permission).ptr() == pointer,
                    final(permission).opt_value() == MemContents::Init(value),
                opens_invariants none
                no_unwind;

            #[verifier::atomic]
            pub fn from_ptr_swap(
                pointer: *mut $t,
                Tracked(permission): Tracked<&mut PointsTo<$t>>,
                value: $t,
            ) -> (before: $t)
                requires old(permission).ptr() == pointer, old(permission).is_init(),
                ensures
                    before == old(permission).value(),
                    final(permission).ptr() == pointer,
                    final(permission).opt_value() == MemContents::Init(value),
                opens_invariants none
                no_unwind;
        }
    )* };
}

integer!(PAtomicU8 PermissionU8 PermissionDataU8 u8);
integer!(PAtomicU16 PermissionU16 PermissionDataU16 u16);
integer!(PAtomicU32 PermissionU32 PermissionDataU32 u32);
integer!(PAtomicU64 PermissionU64 PermissionDataU64 u64);
integer!(PAtomicUsize PermissionUsize PermissionDataUsize usize);
integer!(PAtomicI8 PermissionI8 PermissionDataI8 i8);
integer!(PAtomicI16 PermissionI16 PermissionDataI16 i16);
integer!(PAtomicI32 PermissionI32 PermissionDataI32 i32);
integer!(PAtomicI64 PermissionI64 PermissionDataI64 i64);
integer!(PAtomicIsize PermissionIsize PermissionDataIsize isize);

through_pointer!(PAtomicU8 u8 PAtomicU16 u16 PAtomicU32 u32 PAtomicU64 u64 PAtomicUsize usize);
through_pointer!(PAtomicI8 i8 PAtomicI16 i16 PAtomicI32 i32 PAtomicI64 i64 PAtomicIsize isize);

atomic!(PAtomicPtr PermissionPtr PermissionDataPtr [T] *mut T, |a, b| a@.addr == b@.addr);
atomic!(PAtomicBool PermissionBool PermissionDataBool [] bool, |a, b| a == b);

// These change only the address.
impl<T> PAtomicPtr<T> {
    fetch!(PermissionPtr<T>, *mut T, usize, |before, mask|
        fetch_and => before.with_addr(before.addr() & mask);
        fetch_or => before.with_addr(before.addr() | mask);
        fetch_xor => before.with_addr(before.addr() ^ mask);
    );
}

impl PAtomicBool {
    fetch!(PermissionBool, bool, bool, |before, b|
        fetch_and => before && b;
        fetch_nand => !(before && b);
        fetch_or => before || b;
        fetch_xor => before != b;
    );
}
