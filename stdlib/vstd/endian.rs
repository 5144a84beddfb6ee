//! Natural numbers as sequences of digits, with the least significant at either end.
use std::marker::PhantomData;
use vstd::arithmetic::power::pow;
use vstd::arithmetic::power2::pow2;
use vstd::seq::Seq;

pub(crate) mod rebasing;
pub(crate) mod value;

pub use self::rebasing::{group_endian_nat_axioms, to_big_from_digits};

/// A type that stands for a base.
pub trait Base {
    spec fn base() -> nat;

    proof fn base_min()
        ensures Self::base() >= 2;
}

pub trait BasePow2: Base {
    spec fn bits() -> nat;

    proof fn bits_to_base()
        ensures Self::base() == pow2(Self::bits()), Self::bits() >= 2;
}

/// Several digits of this base make up exactly one of `Big`.
pub trait CompatibleSmallerBaseFor<Big: BasePow2>: BasePow2 {
    proof fn compatible()
        ensures Big::bits() % Self::bits() == 0, Self::bits() < Big::bits();
}

macro_rules! words {
    ($($t:ty)*) => { $(
        impl Base for $t {
            open spec fn base() -> nat { (<$t>::MAX + 1) as nat }

            proof fn base_min() {}
        }

        impl BasePow2 for $t {
            open spec fn bits() -> nat { <$t>::BITS as nat }

            proof fn bits_to_base() { vstd::layout::unsigned_int_max_values(); }
        }
    )* };
}

words!(u8 u64 usize);

impl CompatibleSmallerBaseFor<u64> for u8 {
    proof fn compatible() {}
}

impl CompatibleSmallerBaseFor<usize> for u8 {
    proof fn compatible() {}
}

/// How many numbers have at most `len` digits.
pub open spec fn base_upper_bound_excl<B: Base>(len: nat) -> int { pow(B::base() as int, len) }

pub enum Endian {
    Little,
    Big,
}

/// That of the machine.
pub uninterp spec fn endianness() -> Endian;

#[verifier::ext_equal]
#[verusc::methods_in(vstd::endian::value, vstd::endian::rebasing)]
pub struct EndianNat<B: Base> {
    pub endian: Endian,
    pub digits: Seq<int>,
    pub phantom: PhantomData<B>,
}

// An operation at the least significant end and its twin at the most, given what each does where
// that end is the front and where it is the back.
macro_rules! at_either_end {
    ($this:ident: $($least:ident $most:ident $parameters:tt -> $Result:ty =
     $front:expr, $back:expr;)*) => { $(
        at_either_end!($this: $least $parameters -> $Result, Little, $front, $back);
        at_either_end!($this: $most $parameters -> $Result, Big, $front, $back);
    )* };
    ($this:ident: $name:ident($($parameters:tt)*) -> $Result:ty,
     $in_front:ident, $front:expr, $back:expr) => {
        pub open spec fn $name($this, $($parameters)*) -> $Result {
            if $this.endian is $in_front { $front } else { $back }
        }
    };
}

impl<B: Base> EndianNat<B> {
    pub open spec fn new(endian: Endian, digits: Seq<int>) -> Self {
        EndianNat { endian, digits, phantom: PhantomData }
    }

    pub open spec fn new_default(digits: Seq<int>) -> Self { Self::new(endianness(), digits) }

    pub open spec fn in_bounds(digits: Seq<int>) -> bool {
        forall|i: int| 0 <= i < digits.len() ==> 0 <= #[trigger] digits[i] < B::base()
    }

    pub open spec fn wf(self) -> bool { Self::in_bounds(self.digits) }
    pub open spec fn len(self) -> nat { self.digits.len() }
    pub open spec fn index(self, i: int) -> int { self.digits[i] }
    pub open spec fn first(self) -> nat { self.digits.first() as nat }
    pub open spec fn last(self) -> nat { self.digits.last() as nat }

    #[verifier::inline]
    pub open spec fn with(self, digits: Seq<int>) -> Self { EndianNat { digits, ..self } }

    pub open spec fn take(self, count: nat) -> Self { self.with(self.digits.take(count as int)) }
    pub open spec fn skip(self, count: nat) -> Self { self.with(self.digits.skip(count as int)) }
    pub open spec fn drop_first(self) -> Self { self.with(self.digits.drop_first()) }
    pub open spec fn drop_last(self) -> Self { self.with(self.digits.drop_last()) }
    pub open spec fn push_first(self, digit: int) -> Self { self.with(seq![digit] + self.digits) }
    pub open spec fn push_last(self, digit: int) -> Self { self.with(self.digits.push(digit)) }
    pub open spec fn append(self, more: Self) -> Self { self.with(self.digits + more.digits) }

    at_either_end! { self:
        least most() -> nat = self.first(), self.last();
        drop_least drop_most() -> Self = self.drop_first(), self.drop_last();
        push_least push_most(digit: int) -> Self = self.push_first(digit), self.push_last(digit);
        append_least append_most(more: Self) -> Self = more.append(self), self.append(more);
        take_least take_most(count: nat) -> Self =
            self.take(count), self.skip((self.len() - count) as nat);
        skip_least skip_most(count: nat) -> Self =
            self.skip(count), self.take((self.len() - count) as nat);
    }

    #[verifier::inline]
    pub open spec fn is_native(self) -> bool { self.wf() && self.endian == endianness() }
}
