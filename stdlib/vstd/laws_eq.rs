//! What a type's exec `==` may be known to mean.
use std::cmp::PartialEqSpec;
use verus_builtin::Structural;
use vstd::view::{DeepView, View};

/// `eq_spec` is symmetric and transitive.
#[verifier::opaque]
pub open spec fn obeys_eq_spec_properties<T: PartialEq>() -> bool {
    &&& forall|a: T, b: T| #[trigger] T::eq_spec(&a, &b) == T::eq_spec(&b, &a)
    &&& forall|a: T, b: T, c: T| #![trigger T::eq_spec(&b, &c), T::eq_spec(&a, &c)]
        T::eq_spec(&a, &b) && T::eq_spec(&b, &c) ==> T::eq_spec(&a, &c)
}

pub open spec fn obeys_eq<T: PartialEq>() -> bool {
    T::obeys_eq_spec() && obeys_eq_spec_properties::<T>()
}

pub use self::obeys_eq as obeys_eq_spec;

// `==` compares what `seen` takes from each side.
macro_rules! compares {
    ($law:ident [$($bound:tt)*] |$value:ident| $seen:expr) => {
        #[verifier::opaque]
        pub open spec fn $law<T: PartialEq $($bound)*>() -> bool {
            T::obeys_eq_spec() && forall|a: T, b: T|
                #[trigger] T::eq_spec(&a, &b) ==
                    ({ let $value = a; $seen } == { let $value = b; $seen })
        }
    };
}

compares!(obeys_concrete_eq [] |value| value);
compares!(obeys_view_eq [+ View] |value| T::view(&value));
compares!(obeys_deep_eq [+ DeepView] |value| T::deep_view(&value));

/// The primitive types, whose laws follow from their definitions.
pub(crate) trait Primitive: Ord + View<V = Self> + DeepView<V = Self> + Sized {
    proof fn compares_exactly()
        ensures
            obeys_eq::<Self>(),
            obeys_concrete_eq::<Self>(),
            obeys_view_eq::<Self>(),
            obeys_deep_eq::<Self>();
}

macro_rules! reveal_laws {
    () => {
        reveal(obeys_eq_spec_properties);
        reveal(obeys_concrete_eq);
        reveal(obeys_view_eq);
        reveal(obeys_deep_eq);
    };
}

macro_rules! primitives {
    ($($t:ty)*) => { $(
        impl Primitive for $t {
            proof fn compares_exactly() { reveal_laws!(); }
        }
    )* };
}

primitives!(bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[verusc::default_broadcast]
pub broadcast proof fn lemma_primitive_laws<T: Primitive>()
    ensures
        #![trigger obeys_eq::<T>()]
        #![trigger obeys_concrete_eq::<T>()]
        #![trigger obeys_view_eq::<T>()]
        #![trigger obeys_deep_eq::<T>()]
        obeys_eq::<T>() && obeys_concrete_eq::<T>() && obeys_view_eq::<T>() && obeys_deep_eq::<T>(),
{
    T::compares_exactly();
}

#[verusc::default_broadcast]
pub broadcast proof fn axiom_structural_obeys_concrete_eq<T: PartialEq + Structural>()
    requires T::obeys_eq_spec(), forall|a: T, b: T| #[trigger] T::eq_spec(&a, &b) == (a == b),
    ensures #[trigger] obeys_concrete_eq::<T>(),
{
    reveal_laws!();
}

// A law of a compound type that follows from a law of each of its parts.
macro_rules! lift {
    ($name:ident<$($T:ident),+> $bound:ident: $premise:ident => $law:ident for $Compound:ty) => {
        #[verusc::default_broadcast]
        pub broadcast proof fn $name<$($T: PartialEq + $bound),+>()
            requires $($premise::<$T>()),+,
            ensures #[trigger] $law::<$Compound>(),
        {
            reveal_laws!();
        }
    };
}

macro_rules! compound {
    (<$($T:ident),+> $Compound:ty, $eq:ident $concrete:ident $view:ident $deep:ident) => {
        lift!($eq<$($T),+> Sized: obeys_eq => obeys_eq for $Compound);
        lift!($concrete<$($T),+> Sized: obeys_concrete_eq => obeys_concrete_eq for $Compound);
        lift!($view<$($T),+> View: obeys_view_eq => obeys_view_eq for $Compound);
        lift!($deep<$($T),+> DeepView: obeys_deep_eq => obeys_deep_eq for $Compound);
    };
}

compound!(<T> &T,
    lemma_ref_obeys_eq_spec lemma_ref_obeys_concrete_eq lemma_ref_obeys_view_eq
        lemma_ref_obeys_deep_eq);
compound!(<A> (A,), single_eq single_concrete_eq single_view_eq single_deep_eq);
compound!(<A, B> (A, B), pair_eq pair_concrete_eq pair_view_eq pair_deep_eq);
compound!(<A, B, C> (A, B, C), triple_eq triple_concrete_eq triple_view_eq triple_deep_eq);
compound!(<A, B, C, D> (A, B, C, D),
    quadruple_eq quadruple_concrete_eq quadruple_view_eq quadruple_deep_eq);

lift!(lemma_option_obeys_eq_spec<T> Sized: obeys_eq => obeys_eq for Option<T>);
lift!(lemma_option_obeys_concrete_eq<T> Sized: obeys_concrete_eq =>
    obeys_concrete_eq for Option<T>);
lift!(lemma_option_obeys_view_eq<T> Sized: obeys_concrete_eq => obeys_view_eq for Option<T>);
lift!(lemma_option_obeys_deep_eq<T> DeepView: obeys_deep_eq => obeys_deep_eq for Option<T>);

pub broadcast group group_laws_eq {
    lemma_primitive_laws,
    axiom_structural_obeys_concrete_eq,
}
