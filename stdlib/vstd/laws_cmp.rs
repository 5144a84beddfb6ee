//! What it takes for a type's order to be lawful.
use std::cmp::{OrdSpec, Ordering, PartialEqSpec, PartialOrdSpec};
use vstd::laws_eq::{obeys_eq, obeys_eq_spec_properties, Primitive};

#[verifier::inline]
pub open spec fn compares<T: PartialOrd>(a: T, b: T, answer: Ordering) -> bool {
    T::partial_cmp_spec(&a, &b) == Some(answer)
}

#[verifier::inline]
pub open spec fn chains<T: PartialOrd>(direction: Ordering) -> bool {
    forall|a: T, b: T, c: T| #![trigger T::partial_cmp_spec(&b, &c), T::partial_cmp_spec(&a, &c)]
        compares(a, b, direction) && compares(b, c, direction) ==> compares(a, c, direction)
}

/// `partial_cmp_spec` agrees with `eq_spec`, and its two directions are opposite and transitive.
#[verifier::opaque]
pub open spec fn obeys_partial_cmp_spec_properties<T: PartialOrd>() -> bool {
    &&& obeys_eq_spec_properties::<T>()
    &&& chains::<T>(Ordering::Less)
    &&& chains::<T>(Ordering::Greater)
    &&& forall|a: T, b: T| #![trigger T::partial_cmp_spec(&a, &b)]
        compares(a, b, Ordering::Equal) == T::eq_spec(&a, &b)
            && compares(a, b, Ordering::Less) == compares(b, a, Ordering::Greater)
}

#[verifier::opaque]
pub open spec fn obeys_cmp_partial_ord<T: PartialOrd>() -> bool {
    &&& T::obeys_partial_cmp_spec() && T::obeys_eq_spec()
    &&& forall|a: T, b: T| #![trigger T::eq_spec(&a, &b)] #![trigger T::partial_cmp_spec(&a, &b)]
        T::eq_spec(&a, &b) == compares(a, b, Ordering::Equal)
}

#[verifier::opaque]
pub open spec fn obeys_cmp_ord<T: Ord>() -> bool {
    T::obeys_cmp_spec()
        && forall|a: T, b: T| #![trigger T::cmp_spec(&a, &b)] #![trigger T::partial_cmp_spec(&a,
            &b)]
        compares(a, b, T::cmp_spec(&a, &b))
}

/// The order is lawful, and tells different values apart: a B-tree would keep only one of two
/// keys that compare equal, and its view would have both.
pub open spec fn obeys_cmp<T: Ord>() -> bool {
    &&& obeys_cmp_ord::<T>() && obeys_cmp_partial_ord::<T>()
    &&& obeys_partial_cmp_spec_properties::<T>() && obeys_eq::<T>()
    &&& forall|a: T, b: T| #[trigger] T::eq_spec(&a, &b) ==> a =~~= b
}

pub use self::obeys_cmp as obeys_cmp_spec;

#[verusc::default_broadcast]
pub broadcast axiom fn lemma_primitive_obeys_cmp<T: Primitive>()
    ensures #[trigger] obeys_cmp::<T>();

macro_rules! lift {
    ($name:ident<$($T:ident),+> for $Compound:ty) => {
        #[verusc::default_broadcast]
        pub broadcast axiom fn $name<$($T: Ord),+>()
            requires $(obeys_cmp::<$T>()),+,
            ensures #[trigger] obeys_cmp::<$Compound>();
    };
}

lift!(lemma_ref_obeys_cmp_spec<T> for &T);
lift!(lemma_option_obeys_cmp_spec<T> for Option<T>);
lift!(single_cmp<A> for (A,));
lift!(pair_cmp<A, B> for (A, B));
lift!(triple_cmp<A, B, C> for (A, B, C));
lift!(quadruple_cmp<A, B, C, D> for (A, B, C, D));

pub broadcast group group_laws_cmp {
    lemma_primitive_obeys_cmp,
    lemma_ref_obeys_cmp_spec,
    lemma_option_obeys_cmp_spec,
}
