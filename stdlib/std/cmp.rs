//! Comparison. Each trait has an extension that says what its methods return, and an `obeys_`
//! function that says whether they really do: nothing forces an unverified impl to be lawful.
use verus_builtin::call_ensures;

pub(crate) mod builtin;

pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

#[verusc::impls_in(std::cmp::builtin)]
#[verifier::external_trait_extension(PartialEqSpec via PartialEqSpecImpl)]
pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> (equal: bool)
        ensures Self::obeys_eq_spec() ==> equal == self.eq_spec(other);

    fn ne(&self, other: &Rhs) -> (differs: bool)
        ensures Self::obeys_eq_spec() ==> differs != self.eq_spec(other),
        default_ensures call_ensures(Self::eq, (self, other), !differs),
    {
        !self.eq(other)
    }

    spec fn obeys_eq_spec() -> bool;
    spec fn eq_spec(&self, other: &Rhs) -> bool;
}

#[verusc::impls_in(std::cmp::builtin)]
pub trait Eq: PartialEq {}

macro_rules! comparison {
    ($name:ident, $answers:pat) => {
        fn $name(&self, other: &Rhs) -> (holds: bool)
            ensures
                Self::obeys_partial_cmp_spec() ==>
                    holds == (self.partial_cmp_spec(other) matches Some($answers)),
            default_ensures
                exists|answer: Option<Ordering>|
                    #[trigger] call_ensures(Self::partial_cmp, (self, other), answer)
                        && holds == (answer matches Some($answers)),
        {
            matches!(self.partial_cmp(other), Some($answers))
        }
    };
}

#[verusc::impls_in(std::cmp::builtin)]
#[verifier::external_trait_extension(PartialOrdSpec via PartialOrdSpecImpl)]
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> (answer: Option<Ordering>)
        ensures Self::obeys_partial_cmp_spec() ==> answer == self.partial_cmp_spec(other);

    comparison!(lt, Ordering::Less);
    comparison!(le, Ordering::Less | Ordering::Equal);
    comparison!(gt, Ordering::Greater);
    comparison!(ge, Ordering::Greater | Ordering::Equal);

    spec fn obeys_partial_cmp_spec() -> bool;
    spec fn partial_cmp_spec(&self, other: &Rhs) -> Option<Ordering>;
}

/// `max`, `min` and `clamp` call `<` and `>`, and so follow `cmp` only where those agree with it.
#[verifier::inline]
pub open spec fn orders_agree<T: ?Sized + Ord>(a: &T, b: &T) -> bool {
    &&& T::obeys_cmp_spec() && <T as PartialOrdSpec>::obeys_partial_cmp_spec()
    &&& T::partial_cmp_spec(a, b) == Some(T::cmp_spec(a, b))
}

#[verusc::impls_in(std::cmp::builtin)]
#[verifier::external_trait_extension(OrdSpec via OrdSpecImpl)]
pub trait Ord: Eq + PartialOrd {
    fn cmp(&self, other: &Self) -> (answer: Ordering)
        ensures Self::obeys_cmp_spec() ==> answer == self.cmp_spec(other);

    fn max(self, other: Self) -> (larger: Self) where Self: Sized
        ensures
            orders_agree(&other, &self) ==>
                larger == if other.cmp_spec(&self) is Less { self } else { other },
        default_ensures
            exists|less: bool| #[trigger] call_ensures(Self::lt, (&other, &self), less)
                && larger == if less { self } else { other },
    {
        if other < self { self } else { other }
    }

    fn min(self, other: Self) -> (smaller: Self) where Self: Sized
        ensures
            orders_agree(&other, &self) ==>
                smaller == if other.cmp_spec(&self) is Less { other } else { self },
        default_ensures
            exists|less: bool| #[trigger] call_ensures(Self::lt, (&other, &self), less)
                && smaller == if less { other } else { self },
    {
        if other < self { other } else { self }
    }

    fn clamp(self, min: Self, max: Self) -> (clamped: Self) where Self: Sized
        requires
            Self::obeys_partial_cmp_spec(),
            min.partial_cmp_spec(&max) matches Some(Ordering::Less | Ordering::Equal),
        ensures
            orders_agree(&self, &min) && orders_agree(&self, &max) ==>
                clamped == if self.cmp_spec(&min) is Less {
                    min
                } else if self.cmp_spec(&max) is Greater {
                    max
                } else {
                    self
                },
        default_ensures
            exists|low: bool| #[trigger] call_ensures(Self::lt, (&self, &min), low) && if low {
                clamped == min
            } else {
                exists|high: bool| #[trigger] call_ensures(Self::gt, (&self, &max), high)
                    && clamped == if high { max } else { self }
            },
    {
        if self < min { min } else if self > max { max } else { self }
    }

    spec fn obeys_cmp_spec() -> bool;
    spec fn cmp_spec(&self, other: &Self) -> Ordering;
}

#[verifier::external]
pub fn max<T: Ord>(a: T, b: T) -> T;

#[verifier::external]
pub fn min<T: Ord>(a: T, b: T) -> T;

#[verifier::external]
impl Ordering {
    pub fn is_eq(self) -> bool;
    pub fn is_ne(self) -> bool;
    pub fn is_lt(self) -> bool;
    pub fn is_le(self) -> bool;
    pub fn is_gt(self) -> bool;
    pub fn is_ge(self) -> bool;
    pub fn reverse(self) -> Self;
    pub fn then(self, other: Self) -> Self;
}

impl Clone for Ordering {
    fn clone(&self) -> Self returns *self;
}

impl Copy for Ordering {}
unsafe impl verus_builtin::Structural for Ordering {}
exact_equality!(Ordering);
