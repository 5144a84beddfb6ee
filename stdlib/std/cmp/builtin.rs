//! Comparison of primitives, references, tuples, arrays and slices.
use super::{OrdSpec, Ordering, PartialEqSpec, PartialOrdSpec};
use vstd::seq::Seq;
use vstd::view::View;

exact_equality!(() bool char int nat u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[verifier::inline]
pub open spec fn compare(a: int, b: int) -> Ordering {
    if a < b { Ordering::Less } else if a > b { Ordering::Greater } else { Ordering::Equal }
}

macro_rules! numeric_order {
    ($($t:ty)*) => { $(
        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering>;

            open spec fn obeys_partial_cmp_spec() -> bool { true }

            open spec fn partial_cmp_spec(&self, other: &Self) -> Option<Ordering> {
                Some(compare(*self as int, *other as int))
            }
        }

        impl Ord for $t {
            fn cmp(&self, other: &Self) -> Ordering;

            open spec fn obeys_cmp_spec() -> bool { true }

            open spec fn cmp_spec(&self, other: &Self) -> Ordering {
                compare(*self as int, *other as int)
            }
        }
    )* };
}

numeric_order!(bool char int nat u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<&B> for &A {
    fn eq(&self, other: &&B) -> (equal: bool)
        ensures verus_builtin::call_ensures(A::eq, (*self, *other), equal);

    fn ne(&self, other: &&B) -> (differs: bool)
        ensures verus_builtin::call_ensures(A::ne, (*self, *other), differs);

    open spec fn obeys_eq_spec() -> bool { <A as PartialEqSpec<B>>::obeys_eq_spec() }
    open spec fn eq_spec(&self, other: &&B) -> bool { A::eq_spec(*self, *other) }
}

impl<A: ?Sized + Eq> Eq for &A {}

impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<&B> for &A {
    fn partial_cmp(&self, other: &&B) -> Option<Ordering>;
    fn lt(&self, other: &&B) -> bool;
    fn le(&self, other: &&B) -> bool;
    fn gt(&self, other: &&B) -> bool;
    fn ge(&self, other: &&B) -> bool;

    open spec fn obeys_partial_cmp_spec() -> bool {
        <A as PartialOrdSpec<B>>::obeys_partial_cmp_spec()
    }

    open spec fn partial_cmp_spec(&self, other: &&B) -> Option<Ordering> {
        A::partial_cmp_spec(*self, *other)
    }
}

impl<A: ?Sized + Ord> Ord for &A {
    fn cmp(&self, other: &Self) -> Ordering;

    open spec fn obeys_cmp_spec() -> bool { A::obeys_cmp_spec() }
    open spec fn cmp_spec(&self, other: &Self) -> Ordering { A::cmp_spec(*self, *other) }
}

/// Equal lengths, and elements that `eq_spec` finds equal.
#[verifier::inline]
pub open spec fn elements_equal<A: PartialEq<B>, B>(a: Seq<A>, b: Seq<B>) -> bool {
    &&& a.len() == b.len()
    &&& forall|i: int| #![trigger a[i]] #![trigger b[i]] 0 <= i < a.len() ==> a[i].eq_spec(&b[i])
}

macro_rules! sequence_equality {
    ([$($generics:tt)*] $left:ty, $right:ty) => {
        impl<A: PartialEq<B>, B, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool;

            open spec fn obeys_eq_spec() -> bool { <A as PartialEqSpec<B>>::obeys_eq_spec() }
            open spec fn eq_spec(&self, other: &$right) -> bool { elements_equal(self@, other@) }
        }
    };
}

sequence_equality!([] [A], [B]);
sequence_equality!([const N: usize] [A; N], [B; N]);

impl<A: Eq> Eq for [A] {}
impl<A: Eq, const N: usize> Eq for [A; N] {}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool;

    open spec fn obeys_eq_spec() -> bool { true }
    open spec fn eq_spec(&self, other: &str) -> bool { self@ == other@ }
}

impl Eq for str {}

// Tuples compare at the first field that is not equal.
macro_rules! tuple {
    ($($n:tt $T:ident)*) => {
        impl<$($T: PartialEq),*> PartialEq for ($($T,)*) {
            fn eq(&self, other: &Self) -> bool;

            open spec fn obeys_eq_spec() -> bool { $(&&& <$T as PartialEqSpec>::obeys_eq_spec())* }
            open spec fn eq_spec(&self, other: &Self) -> bool { $(&&& self.$n.eq_spec(&other.$n))* }
        }

        impl<$($T: Eq),*> Eq for ($($T,)*) {}

        impl<$($T: PartialOrd),*> PartialOrd for ($($T,)*) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering>;

            open spec fn obeys_partial_cmp_spec() -> bool {
                $(&&& <$T as PartialOrdSpec>::obeys_partial_cmp_spec())*
            }

            open spec fn partial_cmp_spec(&self, other: &Self) -> Option<Ordering> {
                $(if self.$n.partial_cmp_spec(&other.$n) != Some(Ordering::Equal) {
                    self.$n.partial_cmp_spec(&other.$n)
                } else)* {
                    Some(Ordering::Equal)
                }
            }
        }

        impl<$($T: Ord),*> Ord for ($($T,)*) {
            fn cmp(&self, other: &Self) -> Ordering;

            open spec fn obeys_cmp_spec() -> bool { $(&&& $T::obeys_cmp_spec())* }

            open spec fn cmp_spec(&self, other: &Self) -> Ordering {
                $(if self.$n.cmp_spec(&other.$n) != Ordering::Equal {
                    self.$n.cmp_spec(&other.$n)
                } else)* {
                    Ordering::Equal
                }
            }
        }
    };
}

for_each_tuple!(tuple);
