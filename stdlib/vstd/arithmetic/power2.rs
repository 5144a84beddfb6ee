//! Powers of two.
use super::power::*;

pub open spec fn pow2(exponent: nat) -> nat { pow(2, exponent) as nat }

pub broadcast proof fn lemma_pow2(n: nat)
    ensures #[trigger] pow2(n) == pow(2, n),
{
    lemma_pow_positive(2, n);
}

pub broadcast proof fn lemma_pow2_pos(n: nat)
    ensures #[trigger] pow2(n) > 0,
{
    lemma_pow_positive(2, n);
}

pub broadcast proof fn lemma_pow2_unfold(n: nat)
    requires n > 0,
    ensures #[trigger] pow2(n) == 2 * pow2((n - 1) as nat),
{
    reveal(pow);
    lemma_pow2((n - 1) as nat);
}

pub broadcast proof fn lemma_pow2_adds(m: nat, n: nat)
    ensures #[trigger] pow2(m + n) == pow2(m) * pow2(n),
{
    broadcast use lemma_pow2;
    lemma_pow_adds(2, m, n);
}

pub broadcast proof fn lemma_pow2_subtracts(m: nat, n: nat)
    requires m <= n,
    ensures #[trigger] pow2((n - m) as nat) == pow2(n) / pow2(m) > 0,
{
    broadcast use lemma_pow2;
    lemma_pow_subtracts(2, m, n);
}

pub broadcast proof fn lemma_pow2_strictly_increases(m: nat, n: nat)
    requires m < n,
    ensures #[trigger] pow2(m) < #[trigger] pow2(n),
{
    broadcast use lemma_pow2;
    lemma_pow_strictly_increases(2, m, n);
}

#[verifier::opaque]
pub open spec fn is_pow2(n: int) -> bool
    decreases n,
{
    n == 1 || (n > 1 && n % 2 == 0 && is_pow2(n / 2))
}

pub open spec fn is_pow2_exists(n: int) -> bool { exists|exponent: nat| pow(2, exponent) == n }

pub broadcast proof fn is_pow2_equiv(n: int)
    ensures
        #![trigger is_pow2(n)]
        #![trigger is_pow2_exists(n)]
        is_pow2(n) <==> is_pow2_exists(n),
    decreases n,
{
    reveal(is_pow2);
    reveal(pow);
    lemma_pow0(2);
    if n > 1 {
        is_pow2_equiv(n / 2);
    }
    if n > 1 && is_pow2(n) {
        let half = choose|exponent: nat| pow(2, exponent) == n / 2;
        assert(pow(2, half + 1) == 2 * pow(2, half));
    }
    if is_pow2_exists(n) {
        let whole = choose|exponent: nat| pow(2, exponent) == n;
        lemma_pow_positive(2, whole);
        assert(whole > 0 ==> pow(2, (whole - 1) as nat) == n / 2);
    }
}

tabulate!(lemma2_to64, pow2:
    0 => 0x1, 1 => 0x2, 2 => 0x4, 3 => 0x8, 4 => 0x10, 5 => 0x20, 6 => 0x40, 7 => 0x80, 8 => 0x100,
    9 => 0x200, 10 => 0x400, 11 => 0x800, 12 => 0x1000, 13 => 0x2000, 14 => 0x4000, 15 => 0x8000,
    16 => 0x1_0000, 17 => 0x2_0000, 18 => 0x4_0000, 19 => 0x8_0000, 20 => 0x10_0000,
    21 => 0x20_0000, 22 => 0x40_0000, 23 => 0x80_0000, 24 => 0x100_0000, 25 => 0x200_0000,
    26 => 0x400_0000, 27 => 0x800_0000, 28 => 0x1000_0000, 29 => 0x2000_0000, 30 => 0x4000_0000,
    31 => 0x8000_0000, 32 => 0x1_0000_0000, 64 => 0x1_0000_0000_0000_0000,
);

tabulate!(lemma2_to64_rest, pow2:
    33 => 0x2_0000_0000, 34 => 0x4_0000_0000, 35 => 0x8_0000_0000, 36 => 0x10_0000_0000,
    37 => 0x20_0000_0000, 38 => 0x40_0000_0000, 39 => 0x80_0000_0000, 40 => 0x100_0000_0000,
    41 => 0x200_0000_0000, 42 => 0x400_0000_0000, 43 => 0x800_0000_0000, 44 => 0x1000_0000_0000,
    45 => 0x2000_0000_0000, 46 => 0x4000_0000_0000, 47 => 0x8000_0000_0000,
    48 => 0x1_0000_0000_0000, 49 => 0x2_0000_0000_0000, 50 => 0x4_0000_0000_0000,
    51 => 0x8_0000_0000_0000, 52 => 0x10_0000_0000_0000, 53 => 0x20_0000_0000_0000,
    54 => 0x40_0000_0000_0000, 55 => 0x80_0000_0000_0000, 56 => 0x100_0000_0000_0000,
    57 => 0x200_0000_0000_0000, 58 => 0x400_0000_0000_0000, 59 => 0x800_0000_0000_0000,
    60 => 0x1000_0000_0000_0000, 61 => 0x2000_0000_0000_0000, 62 => 0x4000_0000_0000_0000,
    63 => 0x8000_0000_0000_0000, 64 => 0x1_0000_0000_0000_0000,
);
