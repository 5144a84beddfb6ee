//! Ranges of integers, and whole integer types, as sets.
use vstd::iset::ISet;
use vstd::set::Set;

pub trait FiniteRange: Sized {
    spec fn in_range(value: Self, low: Self, high: Self) -> bool;
    spec fn range_set(low: Self, high: Self) -> Set<Self>;
    spec fn range_len(low: Self, high: Self) -> nat;

    proof fn range_properties(low: Self, high: Self)
        ensures
            Self::range_set(low, high).finite(),
            Self::range_set(low, high).len() == Self::range_len(low, high),
            forall|x: Self|
                #[trigger] Self::range_set(low, high).contains(x) == Self::in_range(x, low, high);
}

#[verusc::default_broadcast]
pub broadcast proof fn range_set_properties<A: FiniteRange>(low: A, high: A)
    ensures
        (#[trigger] A::range_set(low, high)).len() == A::range_len(low, high),
        A::range_set(low, high).finite(),
        forall|x: A| #[trigger] A::range_set(low, high).contains(x) == A::in_range(x, low, high),
{
    A::range_properties(low, high);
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

macro_rules! constructors {
    ($Set:ident, $full:expr) => {
        impl<A: FiniteRange> $Set<A> {
            #[verifier::inline]
            pub open spec fn range(low: A, high: A) -> Self { A::range_set(low, high) }

            #[verifier::inline]
            pub open spec fn range_inclusive(low: A, high: A) -> Self {
                Self::range(low, high).insert(high)
            }
        }

        impl<A: FiniteFull> $Set<A> {
            pub open spec fn from_finite_type(member: spec_fn(A) -> bool) -> Self {
                $full.filter(member)
            }
        }
    };
}

#[cfg(dialect = "finite_sets")]
constructors!(Set, Self::full().unwrap());
#[cfg(not(dialect = "finite_sets"))]
constructors!(ISet, Self::full());

// It stands here so that a query which mentions it has `full_set_properties`.
#[cfg(dialect = "finite_sets")]
impl<A> Set<A> {
    pub open spec fn full() -> Option<Self> { Self::new(|x: A| true) }
}

#[cfg(dialect = "finite_sets")]
#[verifier::inline]
pub open spec fn has_finitely_many<A>() -> bool { Set::<A>::full() is Some }

#[cfg(not(dialect = "finite_sets"))]
#[verifier::inline]
pub open spec fn has_finitely_many<A>() -> bool { Set::<A>::full().finite() }

/// Types with finitely many values.
pub trait FiniteFull: Sized {
    proof fn full_properties()
        ensures has_finitely_many::<Self>();
}

#[verusc::default_broadcast]
pub broadcast proof fn full_set_properties<A: FiniteFull>()
    ensures #![trigger Set::<A>::full()] has_finitely_many::<A>(),
{
    A::full_properties();
}

macro_rules! bounded {
    ($($t:ty)*) => { $(
        impl FiniteFull for $t {
            proof fn full_properties() {
                let listed = Set::range_inclusive(Self::MIN, Self::MAX);
                #[cfg(dialect = "finite_sets")]
                assert(ISet::new(|x: $t| true) =~= listed.to_iset());
                #[cfg(not(dialect = "finite_sets"))]
                assert(ISet::full() =~= listed);
            }
        }
    )* };
}

bounded!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
