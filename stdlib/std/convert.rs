//! Conversions between types.
use verus_builtin::call_ensures;

pub(crate) mod fallible;
pub(crate) mod widening;

pub use self::fallible::{TryFrom, TryInto};

#[verifier::external_body]
pub enum Infallible {}

pub trait AsRef<T: ?Sized> {
    fn as_ref(&self) -> &T;
}

pub trait AsMut<T: ?Sized> {
    fn as_mut(&mut self) -> &mut T;
}

#[verusc::impls_in(std::convert::widening)]
#[verifier::external_trait_extension(FromSpec via FromSpecImpl)]
pub trait From<T>: Sized {
    fn from(value: T) -> (converted: Self)
        ensures Self::obeys_from_spec() ==> converted == Self::from_spec(value);

    spec fn obeys_from_spec() -> bool;
    spec fn from_spec(value: T) -> Self;
}

#[verifier::external_trait_extension(IntoSpec via IntoSpecImpl)]
pub trait Into<T>: Sized {
    fn into(self) -> (converted: T)
        ensures Self::obeys_into_spec() ==> converted == self.into_spec();

    spec fn obeys_into_spec() -> bool;
    spec fn into_spec(self) -> T;
}

impl<T> From<T> for T {
    fn from(value: T) -> T;

    open spec fn obeys_from_spec() -> bool { true }
    open spec fn from_spec(value: T) -> T { value }
}

impl<T, U: From<T>> Into<U> for T {
    fn into(self) -> (converted: U) ensures call_ensures(U::from, (self,), converted);

    open spec fn obeys_into_spec() -> bool { <U as FromSpec<T>>::obeys_from_spec() }
    open spec fn into_spec(self) -> U { U::from_spec(self) }
}

#[verifier::external]
pub fn identity<T>(value: T) -> T;
