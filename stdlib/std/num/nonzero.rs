//! Integers that are known not to be zero.
use std::cmp::Ordering;
use std::ops::BitOr;
use vstd::view::View;

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
pub struct NonZero<T>(T);

impl<T> View for NonZero<T> {
    type V = T;

    uninterp spec fn view(&self) -> T;
}

impl<T> Clone for NonZero<T> {
    fn clone(&self) -> Self returns *self;
}

impl<T> Copy for NonZero<T> {}

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_nonzero_view_injective<T>(a: NonZero<T>, b: NonZero<T>)
    requires #[trigger] a@ == #[trigger] b@,
    ensures a == b;

macro_rules! nonzero {
    ($($Alias:ident $t:ty)*) => { $(
        pub type $Alias = NonZero<$t>;

        impl NonZero<$t> {
            pub const fn new(value: $t) -> (made: Option<Self>)
                ensures made is None == (value == 0), made is Some ==> made->0@ == value;

            pub const unsafe fn new_unchecked(value: $t) -> (made: Self)
                requires value != 0,
                ensures made@ == value;

            pub const fn get(self) -> (value: $t) ensures value == self@, value != 0;
        }

        impl PartialEq for NonZero<$t> {
            fn eq(&self, other: &Self) -> bool;

            open spec fn obeys_eq_spec() -> bool { true }
            open spec fn eq_spec(&self, other: &Self) -> bool { self@ == other@ }
        }

        impl PartialOrd for NonZero<$t> {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering>;

            open spec fn obeys_partial_cmp_spec() -> bool { true }

            open spec fn partial_cmp_spec(&self, other: &Self) -> Option<Ordering> {
                Some(std::cmp::builtin::compare(self@ as int, other@ as int))
            }
        }

        impl BitOr<$t> for NonZero<$t> {
            type Output = Self;

            fn bitor(self, rhs: $t) -> (result: Self) ensures result@ == self@ | rhs;

            open spec fn bitor_req(self, rhs: $t) -> bool { true }
        }

        impl BitOr for NonZero<$t> {
            type Output = Self;

            fn bitor(self, rhs: Self) -> (result: Self) ensures result@ == self@ | rhs@;

            open spec fn bitor_req(self, rhs: Self) -> bool { true }
        }
    )* };
}

nonzero!(NonZeroU8 u8 NonZeroU16 u16 NonZeroU32 u32 NonZeroU64 u64 NonZeroU128 u128 NonZeroUsize
    usize);
nonzero!(NonZeroI8 i8 NonZeroI16 i16 NonZeroI32 i32 NonZeroI64 i64 NonZeroI128 i128 NonZeroIsize
    isize);
