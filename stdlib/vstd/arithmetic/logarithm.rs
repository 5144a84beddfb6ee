//! Logarithms, rounded down.
use super::div_mod::*;
use super::mul::*;
use super::power::*;
use vstd::math::div;

/// How often `n` can be divided by `base` before it falls below it.
#[verifier::opaque]
pub open spec fn log(base: int, n: int) -> int
    recommends base > 1, n >= 0,
    decreases n,
{
    if n >= base && 0 <= n / base < n { log(base, n / base) + 1 } else { 0 }
}

pub proof fn lemma_log0(base: int, n: int)
    requires base > 1, 0 <= n < base,
    ensures log(base, n) == 0,
{
    reveal(log);
}

pub broadcast proof fn lemma_log_s(base: int, n: int)
    requires base > 1, n >= base,
    ensures
        #![trigger log(base, div(n, base))]
        n / base >= 0,
        log(base, n) == 1 + log(base, n / base),
{
    reveal(log);
    lemma_div_pos_is_pos(n, base);
    lemma_div_decreases(n, base);
}

pub proof fn lemma_log_nonnegative(base: int, n: int)
    requires base > 1, n >= 0,
    ensures log(base, n) >= 0,
    decreases n,
{
    reveal(log);
    if 0 <= n / base < n {
        lemma_log_nonnegative(base, n / base);
    }
}

pub proof fn lemma_log_is_ordered(base: int, low: int, high: int)
    requires base > 1, 0 <= low <= high,
    ensures log(base, low) <= log(base, high),
    decreases low,
{
    if low < base {
        lemma_log0(base, low);
        lemma_log_nonnegative(base, high);
    } else {
        lemma_log_s(base, low);
        lemma_log_s(base, high);
        lemma_div_decreases(low, base);
        lemma_div_is_ordered(low, high, base);
        lemma_log_is_ordered(base, low / base, high / base);
    }
}

pub proof fn lemma_log_pow(base: int, n: nat)
    requires base > 1,
    ensures log(base, pow(base, n)) == n,
    decreases n,
{
    reveal(pow);
    if n == 0 {
        lemma_log0(base, 1);
    } else {
        let lower = pow(base, (n - 1) as nat);
        lemma_log_pow(base, (n - 1) as nat);
        lemma_pow_positive(base, (n - 1) as nat);
        lemma_mul_left_inequality(base, 1, lower);
        lemma_div_multiples_vanish(lower, base);
        lemma_log_s(base, base * lower);
    }
}
