//! Atomics that carry ghost state, which an invariant ties to their value. See
//! `atomic_with_ghost!`.
use verus_builtin::{Ghost, Tracked};
use vstd::atomic::*;
use vstd::invariant::{AtomicInvariant, InvariantPredicate};

pub trait AtomicInvariantPredicate<K, V, G> {
    spec fn atomic_inv(constant: K, value: V, state: G) -> bool;
}

macro_rules! with_ghost {
    ($Atomic:ident $Predicate:ident $Plain:ident $Permission:ident [$($T:ident)?] $Value:ty) => {
        pub struct $Predicate<$($T,)? Pred>($($T,)? Pred);

        impl<$($T,)? K, G, Pred> InvariantPredicate<(K, int), ($Permission<$($T)?>, G)>
            for $Predicate<$($T,)? Pred>
            where Pred: AtomicInvariantPredicate<K, $Value, G>
        {
            open spec fn inv(constant: (K, int), contents: ($Permission<$($T)?>, G)) -> bool {
                contents.0.id() == constant.1
                    && Pred::atomic_inv(constant.0, contents.0.value(), contents.1)
            }
        }

        pub struct $Atomic<$($T,)? K, G, Pred> {
            pub patomic: $Plain<$($T)?>,
            pub atomic_inv: Tracked<AtomicInvariant<(K, int), ($Permission<$($T)?>, G),
                $Predicate<$($T,)? Pred>>>,
        }

        impl<$($T,)? K, G, Pred> $Atomic<$($T,)? K, G, Pred> {
            pub open spec fn well_formed(&self) -> bool {
                self.patomic.id() == self.atomic_inv@.constant().1
            }

            pub open spec fn constant(&self) -> K { self.atomic_inv@.constant().0 }
        }

        impl<$($T,)? K, G, Pred: AtomicInvariantPredicate<K, $Value, G>> $Atomic<$($T,)? K, G,
            Pred> {
            pub const fn new(
                Ghost(constant): Ghost<K>,
                value: $Value,
                Tracked(state): Tracked<G>,
            ) -> (atomic: Self)
                requires Pred::atomic_inv(constant, value, state),
                ensures atomic.constant() == constant, atomic.well_formed(),
            {
                let (patomic, Tracked(permission)) = $Plain::new(value);
                let tracked guarded =
                    AtomicInvariant::new((constant, patomic.id()), (permission, state), 0);
                $Atomic { patomic, atomic_inv: Tracked(guarded) }
            }

            pub fn load(&self) -> $Value
                requires self.well_formed(),
            {
                atomic_with_ghost!(self => load(); ghost state => {})
            }

            pub fn into_inner(self) -> (parts: ($Value, Tracked<G>))
                requires self.well_formed(),
                ensures Pred::atomic_inv(self.constant(), parts.0, parts.1@),
            {
                let $Atomic { patomic, atomic_inv: Tracked(guarded) } = self;
                let tracked (permission, state) = guarded.into_inner();
                (patomic.into_inner(Tracked(permission)), Tracked(state))
            }
        }
    };
}

with_ghost!(AtomicBool AtomicPredBool PAtomicBool PermissionBool [] bool);
with_ghost!(AtomicPtr AtomicPredPtr PAtomicPtr PermissionPtr [T] *mut T);
with_ghost!(AtomicU8 AtomicPredU8 PAtomicU8 PermissionU8 [] u8);
with_ghost!(AtomicU16 AtomicPredU16 PAtomicU16 PermissionU16 [] u16);
with_ghost!(AtomicU32 AtomicPredU32 PAtomicU32 PermissionU32 [] u32);
with_ghost!(AtomicU64 AtomicPredU64 PAtomicU64 PermissionU64 [] u64);
with_ghost!(AtomicUsize AtomicPredUsize PAtomicUsize PermissionUsize [] usize);
with_ghost!(AtomicI8 AtomicPredI8 PAtomicI8 PermissionI8 [] i8);
with_ghost!(AtomicI16 AtomicPredI16 PAtomicI16 PermissionI16 [] i16);
with_ghost!(AtomicI32 AtomicPredI32 PAtomicI32 PermissionI32 [] i32);
with_ghost!(AtomicI64 AtomicPredI64 PAtomicI64 PermissionI64 [] i64);
with_ghost!(AtomicIsize AtomicPredIsize PAtomicIsize PermissionIsize [] isize);
