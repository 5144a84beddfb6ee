//! The methods of integers that have no contract until a program gives them one.
#[verifier::external]
pub struct ParseIntError(u8);

macro_rules! common {
    ($t:ty, $unsigned:ty) => {
        #[verifier::external]
        impl $t {
            pub fn count_ones(self) -> u32;
            pub fn count_zeros(self) -> u32;
            pub fn rotate_left(self, count: u32) -> Self;
            pub fn rotate_right(self, count: u32) -> Self;
            pub fn swap_bytes(self) -> Self;
            pub fn reverse_bits(self) -> Self;
            pub fn from_be(value: Self) -> Self;
            pub fn from_le(value: Self) -> Self;
            pub fn to_be(self) -> Self;
            pub fn to_le(self) -> Self;
            pub fn pow(self, exponent: u32) -> Self;
            pub fn checked_pow(self, exponent: u32) -> Option<Self>;
            pub fn saturating_pow(self, exponent: u32) -> Self;
            pub fn wrapping_pow(self, exponent: u32) -> Self;
            pub fn isqrt(self) -> Self;
            pub fn ilog(self, base: Self) -> u32;
            pub fn ilog2(self) -> u32;
            pub fn ilog10(self) -> u32;
            pub fn checked_ilog(self, base: Self) -> Option<u32>;
            pub fn checked_ilog2(self) -> Option<u32>;
            pub fn abs_diff(self, other: Self) -> $unsigned;
            pub fn div_euclid(self, rhs: Self) -> Self;
            pub fn rem_euclid(self, rhs: Self) -> Self;
            pub fn checked_neg(self) -> Option<Self>;
            pub fn checked_shl(self, count: u32) -> Option<Self>;
            pub fn checked_shr(self, count: u32) -> Option<Self>;
            pub fn wrapping_neg(self) -> Self;
            pub fn wrapping_div(self, rhs: Self) -> Self;
            pub fn wrapping_rem(self, rhs: Self) -> Self;
            pub fn overflowing_add(self, rhs: Self) -> (Self, bool);
            pub fn overflowing_sub(self, rhs: Self) -> (Self, bool);
            pub fn overflowing_mul(self, rhs: Self) -> (Self, bool);
            pub unsafe fn unchecked_add(self, rhs: Self) -> Self;
            pub unsafe fn unchecked_sub(self, rhs: Self) -> Self;
            pub unsafe fn unchecked_mul(self, rhs: Self) -> Self;
            pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseIntError>;
        }
    };
}

macro_rules! pairs {
    ($($unsigned:ty, $signed:ty;)*) => { $(
        common!($unsigned, $unsigned);
        common!($signed, $unsigned);

        #[verifier::external]
        impl $unsigned {
            pub fn is_power_of_two(self) -> bool;
            pub fn next_power_of_two(self) -> Self;
            pub fn checked_next_power_of_two(self) -> Option<Self>;
            pub fn next_multiple_of(self, rhs: Self) -> Self;
            pub fn div_ceil(self, rhs: Self) -> Self;
        }

        #[verifier::external]
        impl $signed {
            pub fn abs(self) -> Self;
            pub fn checked_abs(self) -> Option<Self>;
            pub fn wrapping_abs(self) -> Self;
            pub fn unsigned_abs(self) -> $unsigned;
            pub fn signum(self) -> Self;
            pub fn is_positive(self) -> bool;
            pub fn is_negative(self) -> bool;
        }
    )* };
}

pairs!(u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize;);

// The other unsigned types have contracts for these, in `vstd::std_specs::bits`.
macro_rules! bit_counts {
    ($($t:ty)*) => { $(
        #[verifier::external]
        impl $t {
            pub fn leading_zeros(self) -> u32;
            pub fn trailing_zeros(self) -> u32;
            pub fn leading_ones(self) -> u32;
            pub fn trailing_ones(self) -> u32;
        }
    )* };
}

bit_counts!(u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! bytes {
    ($($width:literal: $($t:ty)*;)*) => { $($(
        #[verifier::external]
        impl $t {
            pub fn to_le_bytes(self) -> [u8; $width];
            pub fn to_be_bytes(self) -> [u8; $width];
            pub fn to_ne_bytes(self) -> [u8; $width];
            pub fn from_le_bytes(bytes: [u8; $width]) -> Self;
            pub fn from_be_bytes(bytes: [u8; $width]) -> Self;
            pub fn from_ne_bytes(bytes: [u8; $width]) -> Self;
        }
    )*)* };
}

bytes!(1: u8 i8; 2: u16 i16; 4: u32 i32; 8: u64 i64; 16: u128 i128;);

ascii_methods!(u8);
