//! Conversions between types.
use verus_builtin::call_ensures;

pub(crate) mod fallible;
pub(crate) mod widening;

pub use self::fallible::{TryFrom, TryInto};

#[verifier::external_body]
pub struct Infallible(());

pub trait AsRef<T: ?Sized> {
    fn as_ref(&self) -> &T;
}

pub trait AsMut<T: ?Sized> {
    fn as_mut(&mut self) -> &mut T;
}

#[verusc::impls_in(std::convert::widening)]
pub trait From<T>: Sized {
    fn from(value: T) -> (converted: Self)
        ensures Self::obeys_from_spec() ==> converted == Self::from_spec(value);
}

#[verusc::extension]
#[verusc::impls_in(std::convert::widening)]
pub trait FromSpec<T>: From<T> {
    spec fn obeys_from_spec() -> bool;
    spec fn from_spec(value: T) -> Self;
}

pub trait Into<T>: Sized {
    fn into(self) -> (converted: T)
        ensures Self::obeys_into_spec() ==> converted == self.into_spec();
}

#[verusc::extension]
pub trait IntoSpec<T>: Into<T> {
    spec fn obeys_into_spec() -> bool;
    spec fn into_spec(self) -> T;
}

impl<T> From<T> for T {
    fn from(value: T) -> T;
}

impl<T> FromSpec<T> for T {
    open spec fn obeys_from_spec() -> bool { true }
    open spec fn from_spec(value: T) -> T { value }
}

impl<T, U: From<T>> Into<U> for T {
    fn into(self) -> (converted: U) ensures call_ensures(U::from, (self,), converted);
}

impl<T, U: From<T>> IntoSpec<U> for T {
    open spec fn obeys_into_spec() -> bool { <U as FromSpec<T>>::obeys_from_spec() }
    open spec fn into_spec(self) -> U { U::from_spec(self) }
}
