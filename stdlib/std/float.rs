//! The operators of `f32` and `f64`. Each only names the relation between its operands and its
//! result, for a program's own axioms to speak of.
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub uninterp spec fn neg_ensures<A>(operand: A, result: A) -> bool;
pub uninterp spec fn partial_cmp_ensures<A>(left: A, right: A, answer: Option<Ordering>) -> bool;

macro_rules! arithmetic {
    ($($Trait:ident $method:ident $relation:ident,)*) => { $(
        pub uninterp spec fn $relation<A>(left: A, right: A, result: A) -> bool;

        arithmetic!(f32: $Trait $method $relation);
        arithmetic!(f64: $Trait $method $relation);
    )* };
    ($float:ident: $Trait:ident $method:ident $relation:ident) => {
        impl $Trait for $float {
            type Output = $float;

            fn $method(self, rhs: $float) -> (result: $float) ensures $relation(self, rhs, result);
        }
    };
}

arithmetic!(Add add add_ensures, Sub sub sub_ensures, Mul mul mul_ensures, Div div div_ensures,);

macro_rules! relations {
    ($($relation:ident)*) => { $(
        pub uninterp spec fn $relation<A>(left: A, right: A, holds: bool) -> bool;
    )* };
}

relations!(eq_ensures ne_ensures lt_ensures le_ensures gt_ensures ge_ensures);

macro_rules! comparisons {
    ($($method:ident $relation:ident),*) => { $(
        fn $method(&self, other: &Self) -> (holds: bool) ensures $relation(*self, *other, holds);
    )* };
}

macro_rules! float {
    ($($float:ident)*) => { $(
        impl Neg for $float {
            type Output = $float;

            fn neg(self) -> (result: $float) ensures neg_ensures(self, result);
        }

        impl PartialEq for $float {
            comparisons!(eq eq_ensures, ne ne_ensures);
        }

        impl PartialOrd for $float {
            fn partial_cmp(&self, other: &Self) -> (answer: Option<Ordering>)
                ensures partial_cmp_ensures(*self, *other, answer);

            comparisons!(lt lt_ensures, le le_ensures, gt gt_ensures, ge ge_ensures);
        }
    )* };
}

float!(f32 f64);
