//! Shifts and masks as arithmetic with powers of two.
use super::arithmetic::div_mod::*;
use super::arithmetic::mul::*;
use super::arithmetic::power::lemma_pow0;
use super::arithmetic::power2::*;

/// The number whose lowest `width` bits are set.
pub open spec fn low_bits_mask(width: nat) -> nat { (pow2(width) - 1) as nat }

pub broadcast proof fn lemma_low_bits_mask_unfold(width: nat)
    requires width > 0,
    ensures #[trigger] low_bits_mask(width) == 2 * low_bits_mask((width - 1) as nat) + 1,
{
    lemma_pow2_unfold(width);
    lemma_pow2_pos((width - 1) as nat);
}

pub broadcast proof fn lemma_low_bits_mask_is_odd(width: nat)
    requires width > 0,
    ensures #[trigger] (low_bits_mask(width) % 2) == 1,
{
    lemma_low_bits_mask_unfold(width);
}

pub broadcast proof fn lemma_low_bits_mask_div2(width: nat)
    requires width > 0,
    ensures #[trigger] (low_bits_mask(width) / 2) == low_bits_mask((width - 1) as nat),
{
    lemma_low_bits_mask_unfold(width);
}

tabulate!(lemma_low_bits_mask_values, low_bits_mask:
    0 => 0x0, 1 => 0x1, 2 => 0x3, 3 => 0x7, 4 => 0xf, 5 => 0x1f, 6 => 0x3f, 7 => 0x7f, 8 => 0xff,
    9 => 0x1ff, 10 => 0x3ff, 11 => 0x7ff, 12 => 0xfff, 13 => 0x1fff, 14 => 0x3fff, 15 => 0x7fff,
    16 => 0xffff, 17 => 0x1_ffff, 18 => 0x3_ffff, 19 => 0x7_ffff, 20 => 0xf_ffff, 21 => 0x1f_ffff,
    22 => 0x3f_ffff, 23 => 0x7f_ffff, 24 => 0xff_ffff, 25 => 0x1ff_ffff, 26 => 0x3ff_ffff,
    27 => 0x7ff_ffff, 28 => 0xfff_ffff, 29 => 0x1fff_ffff, 30 => 0x3fff_ffff, 31 => 0x7fff_ffff,
    32 => 0xffff_ffff, 64 => 0xffff_ffff_ffff_ffff,
);

macro_rules! right_shift {
    ($t:ty, $shr_is_div:ident) => {
        pub broadcast proof fn $shr_is_div(value: $t, places: $t)
            requires places < <$t>::BITS,
            ensures #[trigger] (value >> places) == value as nat / pow2(places as nat),
            decreases places,
        {
            if places == 0 {
                lemma_pow0(2);
                assert(value >> 0 == value) by (bit_vector);
                lemma_div_basics(value as int);
            } else {
                let fewer = (places - 1) as $t;
                $shr_is_div(value, fewer);
                assert(value >> places == (value >> fewer) / 2) by (bit_vector)
                    requires 0 < places < <$t>::BITS, fewer == places - 1;
                lemma_pow2_pos(fewer as nat);
                lemma_pow2_unfold(places as nat);
                lemma_div_denominator(value as int, pow2(fewer as nat) as int, 2);
            }
        }
    };
}

macro_rules! shifts_and_masks {
    ($t:ty, $shr_is_div:ident, $fits:ident, $shl_is_mul:ident, $room:ident, $mask_is_mod:ident) => {
        right_shift!($t, $shr_is_div);

        pub broadcast proof fn $fits(exponent: nat)
            requires exponent < <$t>::BITS,
            ensures 0 < #[trigger] pow2(exponent) < <$t>::MAX,
        {
            let width = <$t>::BITS as nat;
            lemma2_to64();
            lemma_pow2_pos(exponent);
            lemma_pow2_unfold(width);
            if exponent + 1 < width {
                lemma_pow2_strictly_increases(exponent, (width - 1) as nat);
            }
        }

        pub broadcast proof fn $shl_is_mul(value: $t, places: $t)
            requires places < <$t>::BITS, value * pow2(places as nat) <= <$t>::MAX,
            ensures #[trigger] (value << places) == value * pow2(places as nat),
            decreases places,
        {
            if places == 0 {
                lemma_pow0(2);
                assert(value << 0 == value) by (bit_vector);
                lemma_mul_basics(value as int);
            } else {
                let fewer = (places - 1) as $t;
                let (half, whole) = (pow2(fewer as nat), pow2(places as nat));
                lemma_pow2_unfold(places as nat);
                assert(value * whole == 2 * (value * half) >= 0) by (nonlinear_arith)
                    requires whole == 2 * half;
                $shl_is_mul(value, fewer);
                let shifted = value << fewer;
                assert(value << places == 2 * shifted) by (bit_vector)
                    requires
                        0 < places < <$t>::BITS, fewer == places - 1, shifted == value << fewer,
                        2 * shifted <= <$t>::MAX;
            }
        }

        pub proof fn $room(value: $t, places: $t, most: $t)
            requires places < <$t>::BITS,
            ensures value * pow2(places as nat) <= most <==> value <= (most >> places),
        {
            let unit = pow2(places as nat) as int;
            $shr_is_div(most, places);
            lemma_pow2_pos(places as nat);
            lemma_div_by_multiple(value as int, unit);
            if value * unit <= most {
                lemma_div_is_ordered(value * unit, most as int, unit);
            } else {
                lemma_div_by_multiple_is_strongly_ordered(most as int, value * unit, value as int, unit);
            }
        }

        pub broadcast proof fn $mask_is_mod(value: $t, width: nat)
            requires width < <$t>::BITS,
            ensures #[trigger] (value & (low_bits_mask(width) as $t)) == value % (pow2(width) as $t),
        {
            let (places, unit) = (width as $t, pow2(width) as int);
            let (mask, high) = (low_bits_mask(width) as $t, value >> places);
            $fits(width);
            $shr_is_div(value, places);
            lemma_mul_basics(unit);
            $shl_is_mul(1, places);
            lemma_remainder(value as int, unit);
            $shl_is_mul(high, places);
            assert((value & mask) + (high << places) == value) by (bit_vector)
                requires places < <$t>::BITS, high == value >> places, mask + 1 == (1 as $t) << places;
            lemma_fundamental_div_mod_converse(value as int, unit, high as int, value - high * unit);
        }
    };
}

right_shift!(u128, lemma_u128_shr_is_div);

shifts_and_masks!(u8, lemma_u8_shr_is_div, lemma_u8_pow2_no_overflow,
    lemma_u8_shl_is_mul, lemma_u8_mul_pow2_le_max_iff_max_shr,
    lemma_u8_low_bits_mask_is_mod);

shifts_and_masks!(u16, lemma_u16_shr_is_div, lemma_u16_pow2_no_overflow,
    lemma_u16_shl_is_mul, lemma_u16_mul_pow2_le_max_iff_max_shr,
    lemma_u16_low_bits_mask_is_mod);

shifts_and_masks!(u32, lemma_u32_shr_is_div, lemma_u32_pow2_no_overflow,
    lemma_u32_shl_is_mul, lemma_u32_mul_pow2_le_max_iff_max_shr,
    lemma_u32_low_bits_mask_is_mod);

shifts_and_masks!(u64, lemma_u64_shr_is_div, lemma_u64_pow2_no_overflow,
    lemma_u64_shl_is_mul, lemma_u64_mul_pow2_le_max_iff_max_shr,
    lemma_u64_low_bits_mask_is_mod);

shifts_and_masks!(usize, lemma_usize_shr_is_div, lemma_usize_pow2_no_overflow,
    lemma_usize_shl_is_mul, lemma_usize_mul_pow2_le_max_iff_max_shr,
    lemma_usize_low_bits_mask_is_mod);
