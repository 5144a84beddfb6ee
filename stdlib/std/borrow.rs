//! Borrowed and owned forms of a value.
use std::alloc::Allocator;
use vstd::pervasive::cloned;
use vstd::view::{DeepView, View};

pub trait Borrow<Borrowed: ?Sized> {}

impl<T: ?Sized> Borrow<T> for T {}
impl<T: ?Sized> Borrow<T> for &T {}
impl<T: ?Sized> Borrow<T> for Box<T> {}
impl<T, A: Allocator> Borrow<[T]> for Vec<T, A> {}
impl Borrow<str> for String {}

pub trait ToOwned {
    type Owned: Borrow<Self>;

    fn to_owned(&self) -> Self::Owned;
}

impl<T: Clone> ToOwned for T {
    type Owned = T;

    fn to_owned(&self) -> (owned: T) ensures cloned(*self, owned);
}

impl ToOwned for str {
    type Owned = String;

    fn to_owned(&self) -> (owned: String) ensures owned@ == self@;
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;

    fn to_owned(&self) -> (owned: Vec<T>)
        ensures
            owned.len() == self.len(),
            forall|i: int| 0 <= i < self.len() ==> cloned(self[i], #[trigger] owned[i]);
}

#[verifier::reject_recursive_types(B)]
pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(B::Owned),
}

macro_rules! seen_through {
    ($Trait:ident $view:ident) => {
        impl<'a, B: ?Sized + ToOwned + $Trait> $Trait for Cow<'a, B>
            where B::Owned: $Trait<V = B::V>
        {
            type V = B::V;

            open spec fn $view(&self) -> B::V {
                match self {
                    Cow::Owned(value) => <B::Owned as $Trait>::$view(value),
                    Cow::Borrowed(value) => B::$view(*value),
                }
            }
        }
    };
}

seen_through!(View view);
seen_through!(DeepView deep_view);
