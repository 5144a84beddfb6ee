//! Powers with natural exponents.
use super::div_mod::*;
use super::mul::*;

#[verifier::opaque]
pub open spec fn pow(base: int, exponent: nat) -> int
    decreases exponent,
{
    if exponent > 0 { base * pow(base, (exponent - 1) as nat) } else { 1 }
}

proof fn step(base: int, n: nat)
    ensures pow(base, 0) == 1, n > 0 ==> pow(base, n) == base * pow(base, (n - 1) as nat),
{
    reveal(pow);
}

// Small bases and exponents.

pub broadcast proof fn lemma_pow0(base: int)
    ensures #[trigger] pow(base, 0) == 1,
{
    step(base, 0);
}

pub broadcast proof fn lemma_pow1(base: int)
    ensures #[trigger] pow(base, 1) == base,
{
    step(base, 1);
    lemma_mul_basics(base);
}

pub broadcast proof fn lemma_square_is_pow2(base: int)
    ensures #[trigger] pow(base, 2) == base * base,
{
    step(base, 2);
    lemma_pow1(base);
}

pub broadcast proof fn lemma0_pow(n: nat)
    requires n > 0,
    ensures #[trigger] pow(0, n) == 0,
{
    step(0, n);
}

pub broadcast proof fn lemma1_pow(n: nat)
    ensures #[trigger] pow(1, n) == 1,
    decreases n,
{
    step(1, n);
    if n > 0 {
        lemma1_pow((n - 1) as nat);
    }
}

// The laws of exponents.

pub broadcast proof fn lemma_pow_adds(base: int, m: nat, n: nat)
    ensures #[trigger] pow(base, m + n) == pow(base, m) * pow(base, n),
    decreases m,
{
    step(base, m);
    step(base, m + n);
    lemma_mul_basics(pow(base, n));
    if m > 0 {
        lemma_pow_adds(base, (m - 1) as nat, n);
        lemma_mul_is_associative(base, pow(base, (m - 1) as nat), pow(base, n));
    }
}

pub broadcast proof fn lemma_pow_sub_add_cancel(base: int, m: nat, n: nat)
    requires m >= n,
    ensures #[trigger] pow(base, (m - n) as nat) * pow(base, n) == pow(base, m),
{
    lemma_pow_adds(base, (m - n) as nat, n);
}

pub broadcast proof fn lemma_pow_subtracts(base: int, m: nat, n: nat)
    requires base > 0, m <= n,
    ensures
        pow(base, m) > 0,
        #[trigger] pow(base, (n - m) as nat) == pow(base, n) / pow(base, m) > 0,
{
    lemma_pow_positive(base, m);
    lemma_pow_positive(base, (n - m) as nat);
    lemma_pow_sub_add_cancel(base, n, m);
    lemma_div_by_multiple(pow(base, (n - m) as nat), pow(base, m));
}

pub broadcast proof fn lemma_pow_multiplies(base: int, m: nat, n: nat)
    ensures m * n >= 0, #[trigger] pow(pow(base, m), n) == pow(base, m * n),
    decreases n,
{
    step(pow(base, m), n);
    step(base, 0);
    lemma_mul_basics(m as int);
    if n > 0 {
        let fewer = (n - 1) as nat;
        lemma_pow_multiplies(base, m, fewer);
        lemma_pow_adds(base, m, m * fewer);
        assert(m * n == m + m * fewer) by (nonlinear_arith)
            requires n == fewer + 1;
    }
}

pub broadcast proof fn lemma_pull_out_pows(base: nat, k: nat, m: nat, n: nat)
    requires base > 0,
    ensures
        k * m >= 0,
        m * n >= 0,
        #[trigger] pow(pow(base as int, k * m), n) == pow(pow(base as int, k), m * n),
{
    lemma_pow_multiplies(base as int, k, m);
    lemma_pow_multiplies(pow(base as int, k), m, n);
}

pub broadcast proof fn lemma_pow_distributes(a: int, b: int, n: nat)
    ensures #[trigger] pow(a * b, n) == pow(a, n) * pow(b, n),
    decreases n,
{
    step(a, n);
    step(b, n);
    step(a * b, n);
    if n > 0 {
        let fewer = (n - 1) as nat;
        lemma_pow_distributes(a, b, fewer);
        let (of_a, of_b) = (pow(a, fewer), pow(b, fewer));
        assert((a * b) * (of_a * of_b) == (a * of_a) * (b * of_b)) by (nonlinear_arith);
    } else {
        lemma_mul_basics(pow(a, n));
    }
}

pub broadcast group group_pow_properties {
    lemma_pow0,
    lemma_pow1,
    lemma_pow_adds,
    lemma_pow_sub_add_cancel,
    lemma_pow_distributes,
    lemma_mul_is_commutative,
    lemma_mul_is_distributive_add_other_way,
    lemma_mul_is_distributive_sub_other_way,
    lemma_mul_increases,
    lemma_mul_strictly_increases,
}

// Order.

pub broadcast proof fn lemma_pow_positive(base: int, n: nat)
    requires base > 0,
    ensures #[trigger] pow(base, n) > 0,
    decreases n,
{
    step(base, n);
    if n > 0 {
        lemma_pow_positive(base, (n - 1) as nat);
        lemma_mul_strictly_positive(base, pow(base, (n - 1) as nat));
    }
}

pub broadcast proof fn lemma_pow_increases(base: nat, m: nat, n: nat)
    requires base > 0, m <= n,
    ensures #[trigger] pow(base as int, m) <= #[trigger] pow(base as int, n),
{
    let (base, gap) = (base as int, (n - m) as nat);
    lemma_pow_positive(base, gap);
    lemma_pow_positive(base, m);
    lemma_pow_adds(base, gap, m);
    lemma_mul_increases(pow(base, gap), pow(base, m));
}

pub broadcast proof fn lemma_pow_strictly_increases(base: nat, m: nat, n: nat)
    requires base > 1, m < n,
    ensures #[trigger] pow(base as int, m) < #[trigger] pow(base as int, n),
{
    lemma_pow_increases(base, m + 1, n);
    step(base as int, m + 1);
    lemma_pow_positive(base as int, m);
    lemma_mul_strictly_increases(base as int, pow(base as int, m));
}

pub broadcast proof fn lemma_pow_increases_converse(base: nat, m: nat, n: nat)
    requires base > 1, #[trigger] pow(base as int, m) <= #[trigger] pow(base as int, n),
    ensures m <= n,
{
    if n < m {
        lemma_pow_strictly_increases(base, n, m);
    }
}

pub broadcast proof fn lemma_pow_strictly_increases_converse(base: nat, m: nat, n: nat)
    requires base > 0, #[trigger] pow(base as int, m) < #[trigger] pow(base as int, n),
    ensures m < n,
{
    if n <= m {
        lemma_pow_increases(base, n, m);
    }
}

// Division.

pub proof fn lemma_pow_division_inequality(value: nat, base: nat, m: nat, n: nat)
    requires base > 0, n <= m, value < pow(base as int, m),
    ensures
        pow(base as int, n) > 0,
        value as int / pow(base as int, n) < pow(base as int, (m - n) as nat),
{
    let (base, gap) = (base as int, (m - n) as nat);
    lemma_pow_positive(base, n);
    lemma_pow_adds(base, n, gap);
    lemma_multiply_divide_lt(value as int, pow(base, n), pow(base, gap));
}

pub broadcast proof fn lemma_pow_mod(base: nat, n: nat)
    requires base > 0, n > 0,
    ensures #[trigger] pow(base as int, n) % base as int == 0,
{
    let (base, rest) = (base as int, pow(base as int, (n - 1) as nat));
    step(base, n);
    lemma_mul_is_commutative(base, rest);
    lemma_mod_multiples_basic(rest, base);
}

pub broadcast proof fn lemma_pow_mod_noop(base: int, n: nat, d: int)
    requires d > 0,
    ensures #[trigger] pow(base % d, n) % d == pow(base, n) % d,
    decreases n,
{
    step(base, n);
    step(base % d, n);
    if n > 0 {
        let fewer = (n - 1) as nat;
        lemma_pow_mod_noop(base, fewer, d);
        lemma_mul_mod_noop_right(base % d, pow(base % d, fewer), d);
        lemma_mul_mod_noop(base, pow(base, fewer), d);
    }
}
