//! Ranges of integers, and whole integer types, as sets.
use vstd::iset::ISet;
use vstd::set::Set;

pub trait FiniteRange: Sized {
    spec fn in_range(value: Self, low: Self, high: Self) -> bool;
    spec fn range_set(low: Self, high: Self) -> Set<Self>;
    spec fn range_len(low: Self, high: Self) -> nat;

    proof fn range_properties(low: Self, high: Self)
        ensures
            Self::range_set(low, high).len() == Self::range_len(low, high),
            forall|x: Self|
                #[trigger] Self::range_set(low, high).contains(x) == Self::in_range(x, low, high);
}

#[verusc::default_broadcast]
pub broadcast proof fn range_set_properties<A: FiniteRange>(low: A, high: A)
    ensures
        (#[trigger] A::range_set(low, high)).len() == A::range_len(low, high),
        forall|x: A| #[trigger] A::range_set(low, high).contains(x) == A::in_range(x, low, high),
{
    A::range_properties(low, high);
}

impl<A: FiniteRange> Set<A> {
    #[verifier::inline]
    pub open spec fn range(low: A, high: A) -> Self { A::range_set(low, high) }

    #[verifier::inline]
    pub open spec fn range_inclusive(low: A, high: A) -> Self {
        Self::range(low, high).insert(high)
    }
}

macro_rules! ranges {
    ($($t:ty)*) => { $(
        impl FiniteRange for $t {
            open spec fn in_range(value: $t, low: $t, high: $t) -> bool { low <= value < high }
            open spec fn range_len(low: $t, high: $t) -> nat {
                if high > low { (high - low) as nat } else { 0 }
            }
            uninterp spec fn range_set(low: $t, high: $t) -> Set<$t>;
            axiom fn range_properties(low: $t, high: $t);
        }
    )* };
}

ranges!(int nat u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Types with finitely many values.
pub trait FiniteFull: Sized {
    proof fn full_properties()
        ensures Set::<Self>::full() is Some;
}

#[verusc::default_broadcast]
pub broadcast proof fn full_set_properties<A: FiniteFull>()
    ensures (#[trigger] Set::<A>::full()) is Some,
{
    A::full_properties();
}

impl<A: FiniteFull> Set<A> {
    #[verifier::inline]
    pub open spec fn from_finite_type(member: spec_fn(A) -> bool) -> Self {
        Self::full().unwrap().filter(member)
    }
}

macro_rules! bounded {
    ($($t:ty)*) => { $(
        impl FiniteFull for $t {
            proof fn full_properties() {
                assert(ISet::new(|x: $t| true) =~=
                    Set::range_inclusive(Self::MIN, Self::MAX).to_iset());
            }
        }
    )* };
}

bounded!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
