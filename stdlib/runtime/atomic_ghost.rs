use crate::vstd::atomic::*;
use crate::vstd::ghost::{Ghost, GhostOf};

macro_rules! with_ghost {
    ($($Atomic:ident $Plain:ident [$($T:ident)?] $Value:ty,)*) => { $(
        pub struct $Atomic<$($T,)? K, G, Pred> {
            pub patomic: $Plain<$($T)?>,
            pub atomic_inv: GhostOf<(K, G, Pred)>,
        }

        impl<$($T,)? K, G, Pred> $Atomic<$($T,)? K, G, Pred> {
            pub const fn new(_: Ghost, value: $Value, _: Ghost) -> Self {
                $Atomic { patomic: $Plain::alone(value), atomic_inv: Ghost }
            }

            pub fn load(&self) -> $Value {
                self.patomic.load(Ghost)
            }

            pub fn into_inner(self) -> ($Value, Ghost) {
                (self.patomic.into_inner(Ghost), Ghost)
            }
        }
    )* };
}

with_ghost! {
    AtomicBool PAtomicBool [] bool, AtomicPtr PAtomicPtr [T] *mut T,
    AtomicU8 PAtomicU8 [] u8, AtomicU16 PAtomicU16 [] u16, AtomicU32 PAtomicU32 [] u32,
    AtomicU64 PAtomicU64 [] u64, AtomicUsize PAtomicUsize [] usize,
    AtomicI8 PAtomicI8 [] i8, AtomicI16 PAtomicI16 [] i16, AtomicI32 PAtomicI32 [] i32,
    AtomicI64 PAtomicI64 [] i64, AtomicIsize PAtomicIsize [] isize,
}
