//! Conversions that can fail.
use super::Infallible;
use std::num::TryFromIntError;
use verus_builtin::call_ensures;
use vstd::pervasive::arbitrary;

#[verifier::external_trait_extension(TryFromSpec via TryFromSpecImpl)]
pub trait TryFrom<T>: Sized {
    type Error;

    fn try_from(value: T) -> (result: Result<Self, Self::Error>)
        ensures Self::obeys_try_from_spec() ==> result == Self::try_from_spec(value);

    spec fn obeys_try_from_spec() -> bool;
    spec fn try_from_spec(value: T) -> Result<Self, Self::Error>;
}

#[verifier::external_trait_extension(TryIntoSpec via TryIntoSpecImpl)]
pub trait TryInto<T>: Sized {
    type Error;

    fn try_into(self) -> (result: Result<T, Self::Error>)
        ensures Self::obeys_try_into_spec() ==> result == self.try_into_spec();

    spec fn obeys_try_into_spec() -> bool;
    spec fn try_into_spec(self) -> Result<T, Self::Error>;
}

impl<T, U: TryFrom<T>> TryInto<U> for T {
    type Error = U::Error;

    fn try_into(self) -> (result: Result<U, U::Error>)
        ensures call_ensures(U::try_from, (self,), result);

    open spec fn obeys_try_into_spec() -> bool { <U as TryFromSpec<T>>::obeys_try_from_spec() }
    open spec fn try_into_spec(self) -> Result<U, U::Error> { U::try_from_spec(self) }
}

impl<T, U: Into<T>> TryFrom<U> for T {
    type Error = Infallible;

    fn try_from(value: U) -> (result: Result<T, Infallible>)
        ensures result is Ok, call_ensures(U::into, (value,), result->Ok_0);
}

macro_rules! narrow {
    ($from:ty => $($to:ty)*) => { $(
        impl TryFrom<$from> for $to {
            type Error = TryFromIntError;

            fn try_from(value: $from) -> Result<$to, TryFromIntError>;

            open spec fn obeys_try_from_spec() -> bool { true }

            open spec fn try_from_spec(value: $from) -> Result<$to, TryFromIntError> {
                if Self::MIN <= value <= Self::MAX { Ok(value as $to) } else { Err(arbitrary()) }
            }
        }
    )* };
}

narrow!(u8 => i8);
narrow!(u16 => u8 i8 i16 isize);
narrow!(u32 => u8 u16 usize i8 i16 i32 isize);
narrow!(u64 => u8 u16 u32 usize i8 i16 i32 i64 isize);
narrow!(u128 => u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);
narrow!(usize => u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize);
narrow!(i8 => u8 u16 u32 u64 u128 usize);
narrow!(i16 => u8 u16 u32 u64 u128 usize i8);
narrow!(i32 => u8 u16 u32 u64 u128 usize i8 i16 isize);
narrow!(i64 => u8 u16 u32 u64 u128 usize i8 i16 i32 isize);
narrow!(i128 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize);
narrow!(isize => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128);
