//! The specification names of `std::cmp`.
use std::cmp::Ordering;

pub use std::float::{eq_ensures, ge_ensures, gt_ensures, le_ensures, lt_ensures, ne_ensures, partial_cmp_ensures};
pub use std::cmp::{
    OrdSpec, OrdSpecImpl, PartialEqSpec, PartialEqSpecImpl, PartialOrdSpec, PartialOrdSpecImpl,
};

pub trait PartialEqIs<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    spec fn is_eq(&self, other: &Rhs) -> bool;
    spec fn is_ne(&self, other: &Rhs) -> bool;
}

impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEqIs<B> for A {
    #[verifier::inline]
    open spec fn is_eq(&self, other: &B) -> bool { A::eq_spec(self, other) }

    #[verifier::inline]
    open spec fn is_ne(&self, other: &B) -> bool { !A::eq_spec(self, other) }
}

macro_rules! comparisons {
    ($($name:ident $answers:pat,)*) => {
        pub trait PartialOrdIs<Rhs: ?Sized = Self>: PartialOrd<Rhs> {
            $(spec fn $name(&self, other: &Rhs) -> bool;)*
        }

        impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrdIs<B> for A { $(
            #[verifier::inline]
            open spec fn $name(&self, other: &B) -> bool {
                A::partial_cmp_spec(self, other) matches Some($answers)
            }
        )* }
    };
}

comparisons! {
    is_lt Ordering::Less,
    is_le Ordering::Less | Ordering::Equal,
    is_gt Ordering::Greater,
    is_ge Ordering::Greater | Ordering::Equal,
}
