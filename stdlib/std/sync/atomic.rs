//! Atomics of whose values nothing is known. `vstd::atomic` has ones to reason about.
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

impl Clone for Ordering {
    fn clone(&self) -> Self returns *self;
}

impl Copy for Ordering {}

macro_rules! atomic {
    ($Atomic:ident $t:ty, $($fetch:ident)*) => {
        #[verifier::external_body]
        pub struct $Atomic($t);

        // Each panics on an ordering that its kind of access cannot have.
        impl $Atomic {
            pub const fn new(value: $t) -> Self;

            pub fn load(&self, order: Ordering) -> $t
                requires !(order is Release || order is AcqRel);

            pub fn store(&self, value: $t, order: Ordering)
                requires !(order is Acquire || order is AcqRel);

            pub fn compare_exchange(
                &self,
                expected: $t,
                value: $t,
                success: Ordering,
                failure: Ordering,
            ) -> Result<$t, $t>
                requires !(failure is Release || failure is AcqRel);

            pub fn compare_exchange_weak(
                &self,
                expected: $t,
                value: $t,
                success: Ordering,
                failure: Ordering,
            )
                -> Result<$t, $t>
                requires !(failure is Release || failure is AcqRel);

            $(pub fn $fetch(&self, value: $t, order: Ordering) -> $t;)*
        }
    };
}

macro_rules! integers {
    ($($Atomic:ident $t:ty)*) => { $(
        atomic!($Atomic $t,
            swap fetch_and fetch_nand fetch_or fetch_xor fetch_add fetch_sub fetch_max fetch_min);
    )* };
}

atomic!(AtomicBool bool, swap fetch_and fetch_nand fetch_or fetch_xor);
integers!(AtomicU8 u8 AtomicU16 u16 AtomicU32 u32 AtomicU64 u64 AtomicUsize usize);
integers!(AtomicI8 i8 AtomicI16 i16 AtomicI32 i32 AtomicI64 i64 AtomicIsize isize);

#[verifier::external]
pub fn fence(order: Ordering);

#[verifier::external]
pub fn compiler_fence(order: Ordering);
