//! Every operation is sequentially consistent.
use crate::vstd::ghost::Ghost;
use std::sync::atomic::{self, Ordering::SeqCst};

pub mod update {
    use crate::vstd::ghost::Ghost;

    pub fn begin_call<X, Y, Pred>() -> (Ghost, Ghost) {
        (Ghost, Ghost)
    }

    pub fn atomically<X, Y, Pred>(update: Ghost, _: ()) -> Ghost {
        update
    }
}

macro_rules! updates {
    ($Value:ty, $($name:ident = $operation:ident)*) => { $(
        pub fn $name(&self, _: Ghost, operand: $Value) -> $Value {
            self.0.$operation(operand, SeqCst)
        }
    )* };
}

macro_rules! atomic {
    ($Atomic:ident $Inner:ident [$($T:ident)?] $Value:ty, $($updates:tt)*) => {
        pub struct $Atomic<$($T)?>(atomic::$Inner<$($T)?>);

        impl<$($T)?> $Atomic<$($T)?> {
            pub const fn new(value: $Value) -> (Self, Ghost) {
                (Self(atomic::$Inner::new(value)), Ghost)
            }

            pub(crate) const fn alone(value: $Value) -> Self {
                Self(atomic::$Inner::new(value))
            }

            pub fn into_inner(self, _: Ghost) -> $Value {
                self.0.into_inner()
            }

            pub fn load(&self, _: Ghost) -> $Value {
                self.0.load(SeqCst)
            }

            pub fn store(&self, _: Ghost, value: $Value) {
                self.0.store(value, SeqCst)
            }

            pub fn compare_exchange(&self, _: Ghost, expected: $Value, value: $Value) -> Result<$Value, $Value> {
                self.0.compare_exchange(expected, value, SeqCst, SeqCst)
            }

            pub fn compare_exchange_weak(&self, _: Ghost, expected: $Value, value: $Value) -> Result<$Value, $Value> {
                self.0.compare_exchange_weak(expected, value, SeqCst, SeqCst)
            }

            updates!($Value, swap = swap $($updates)*);
        }
    };
}

/// An atomic in the place of a plain value, which a permission makes valid and aligned.
struct Overlay<Plain, Atomic>(Plain, Atomic);

impl<Plain, Atomic> Overlay<Plain, Atomic> {
    const IS_ALIGNED: () = assert!(
        std::mem::align_of::<Plain>() >= std::mem::align_of::<Atomic>(),
        "on this target, a `PointsTo` does not show that its pointer is aligned for an atomic",
    );

    fn at<'a>(pointer: *mut Plain) -> &'a Atomic {
        let () = Self::IS_ALIGNED;
        unsafe { &*pointer.cast() }
    }
}

macro_rules! integers {
    ($($Atomic:ident $Inner:ident $t:ident,)*) => { $(
        atomic!($Atomic $Inner [] $t,
            fetch_add = fetch_add fetch_add_wrapping = fetch_add
            fetch_sub = fetch_sub fetch_sub_wrapping = fetch_sub
            fetch_max = fetch_max fetch_min = fetch_min
            fetch_and = fetch_and fetch_nand = fetch_nand fetch_or = fetch_or fetch_xor = fetch_xor);

        // Each is `#[inline]`, so that the check of `Overlay` fails only a program that calls it.
        impl $Atomic {
            #[inline]
            pub fn from_ptr_load(pointer: *mut $t, _: Ghost) -> $t {
                Overlay::<$t, atomic::$Inner>::at(pointer).load(SeqCst)
            }

            #[inline]
            pub fn from_ptr_store(pointer: *mut $t, value: $t, _: Ghost) {
                Overlay::<$t, atomic::$Inner>::at(pointer).store(value, SeqCst)
            }

            #[inline]
            pub fn from_ptr_swap(pointer: *mut $t, _: Ghost, value: $t) -> $t {
                Overlay::<$t, atomic::$Inner>::at(pointer).swap(value, SeqCst)
            }
        }
    )* };
}

integers! {
    PAtomicU8 AtomicU8 u8, PAtomicU16 AtomicU16 u16, PAtomicU32 AtomicU32 u32,
    PAtomicU64 AtomicU64 u64, PAtomicUsize AtomicUsize usize,
    PAtomicI8 AtomicI8 i8, PAtomicI16 AtomicI16 i16, PAtomicI32 AtomicI32 i32,
    PAtomicI64 AtomicI64 i64, PAtomicIsize AtomicIsize isize,
}
atomic!(PAtomicPtr AtomicPtr [T] *mut T,);

macro_rules! masks {
    ($($name:ident $operator:tt)*) => {
        impl<T> PAtomicPtr<T> { $(
            pub fn $name(&self, _: Ghost, mask: usize) -> *mut T {
                let moved = |pointer: *mut T| {
                    let distance = (pointer as usize $operator mask).wrapping_sub(pointer as usize);
                    Some(pointer.cast::<u8>().wrapping_add(distance).cast())
                };
                self.0.fetch_update(SeqCst, SeqCst, moved).unwrap_or_else(|before| before)
            }
        )* }
    };
}

masks!(fetch_and & fetch_or | fetch_xor ^);

atomic!(PAtomicBool AtomicBool [] bool,
    fetch_and = fetch_and fetch_nand = fetch_nand fetch_or = fetch_or fetch_xor = fetch_xor);
