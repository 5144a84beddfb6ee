//! Lemmas about `/`.
use super::super::mul::*;
use super::{divide, divide_twice, identify, scale, shift};

// Particular quotients.

pub proof fn lemma_div_by_self(d: int)
    by (nonlinear_arith)
    requires d != 0,
    ensures d / d == 1,
{}

pub proof fn lemma_div_of0(d: int)
    by (nonlinear_arith)
    requires d != 0,
    ensures 0int / d == 0,
{}

pub proof fn lemma_div_basics(n: int)
    ensures n / 1 == n, n != 0 ==> 0int / n == 0 && n / n == 1,
{
    if n != 0 {
        lemma_div_of0(n);
        lemma_div_by_self(n);
    }
}

pub broadcast proof fn lemma_div_basics_1(d: int)
    ensures d != 0 ==> #[trigger] (0int / d) == 0,
{
    lemma_div_basics(d);
}

pub broadcast proof fn lemma_div_basics_2(n: int)
    ensures #[trigger] (n / 1) == n,
{}

pub broadcast proof fn lemma_div_basics_3(d: int)
    ensures d != 0 ==> #[trigger] (d / d) == 1,
{
    lemma_div_basics(d);
}

pub broadcast proof fn lemma_div_basics_4(n: int, d: int)
    ensures n >= 0 && d > 0 ==> #[trigger] (n / d) >= 0,
{
    if n >= 0 && d > 0 {
        lemma_div_pos_is_pos(n, d);
    }
}

pub broadcast proof fn lemma_div_basics_5(n: int, d: int)
    ensures n >= 0 && d > 0 ==> #[trigger] (n / d) <= n,
{
    if n >= 0 && d > 0 {
        lemma_div_nonincreasing(n, d);
    }
}

pub broadcast group group_div_basics {
    lemma_div_basics_1, lemma_div_basics_2, lemma_div_basics_3, lemma_div_basics_4,
    lemma_div_basics_5,
}

pub broadcast proof fn lemma_basic_div(n: int, d: int)
    requires 0 <= n < d,
    ensures #[trigger] (n / d) == 0,
{
    identify(n, d, 0, n);
}

pub proof fn lemma_basic_div_specific_divisor(d: int)
    requires d > 0,
    ensures forall|n: int| 0 <= n < d ==> #[trigger] (n / d) == 0,
{
    broadcast use lemma_basic_div;
}

pub broadcast proof fn lemma_small_div_converse(n: int, d: int)
    ensures n >= 0 && d > 0 && #[trigger] (n / d) == 0 ==> n < d,
{
    if n >= d > 0 {
        lemma_div_non_zero(n, d);
    }
}

// Order.

pub broadcast proof fn lemma_multiply_divide_lt(n: int, d: int, bound: int)
    requires d > 0, n < d * bound,
    ensures
        #![trigger n / d, d * bound]
        n / d < bound,
{
    divide(n, d);
    lemma_mul_left_inequality(d, bound, n / d);
}

pub broadcast proof fn lemma_multiply_divide_le(n: int, d: int, bound: int)
    requires d > 0, n <= d * bound,
    ensures
        #![trigger n / d, d * bound]
        n / d <= bound,
{
    divide(n, d);
    lemma_mul_left_inequality(d, bound, n / d);
}

proof fn at_least(n: int, d: int, bound: int)
    requires d > 0, d * bound <= n,
    ensures bound <= n / d,
{
    divide(n, d);
    lemma_mul_is_distributive_add(d, n / d, 1);
    lemma_mul_left_inequality(d, n / d + 1, bound);
}

pub broadcast proof fn lemma_div_pos_is_pos(n: int, d: int)
    requires n >= 0, d > 0,
    ensures #[trigger] (n / d) >= 0,
{
    at_least(n, d, 0);
}

pub proof fn lemma_div_non_zero(n: int, d: int)
    requires n >= d > 0,
    ensures n / d > 0,
{
    at_least(n, d, 1);
}

pub broadcast proof fn lemma_div_is_ordered(low: int, high: int, d: int)
    requires low <= high, d > 0,
    ensures #[trigger] (low / d) <= #[trigger] (high / d),
{
    divide(low, d);
    at_least(high, d, low / d);
}

pub broadcast proof fn lemma_div_is_ordered_by_denominator(n: int, low: int, high: int)
    requires n >= 0, 1 <= low <= high,
    ensures #[trigger] (n / low) >= #[trigger] (n / high),
{
    divide(n, high);
    lemma_div_pos_is_pos(n, high);
    lemma_mul_inequality(low, high, n / high);
    at_least(n, low, n / high);
}

pub broadcast proof fn lemma_div_nonincreasing(n: int, d: int)
    requires n >= 0, d > 0,
    ensures #[trigger] (n / d) <= n,
{
    lemma_div_is_ordered_by_denominator(n, 1, d);
}

pub broadcast proof fn lemma_div_decreases(n: int, d: int)
    requires n > 0, d > 1,
    ensures #[trigger] (n / d) < n,
{
    lemma_mul_strictly_increases(d, n);
    lemma_multiply_divide_lt(n, d, n);
}

pub broadcast proof fn lemma_div_is_strictly_smaller(n: int, d: int)
    requires n > 0, d > 1,
    ensures #[trigger] (n / d) < n,
{
    lemma_div_decreases(n, d);
}

pub broadcast proof fn lemma_div_by_multiple_is_strongly_ordered(low: int, high: int, k: int, d: int)
    requires low < high, high == k * d, d > 0,
    ensures
        #![trigger low / d, k * d, high / d]
        low / d < high / d,
{
    identify(high, d, k, 0);
    lemma_mul_is_commutative(k, d);
    lemma_multiply_divide_lt(low, d, k);
}

pub broadcast proof fn lemma_mul_hoist_inequality(k: int, n: int, d: int)
    requires k >= 0, d > 0,
    ensures
        #![trigger k * (n / d), (k * n) / d]
        k * (n / d) <= (k * n) / d,
{
    divide(n, d);
    let q = n / d;
    assert(d * (k * q) <= k * n) by (nonlinear_arith)
        requires d * q <= n, k >= 0;
    at_least(k * n, d, k * q);
}

// Rounding down to a multiple.

pub broadcast proof fn lemma_remainder(n: int, d: int)
    requires n >= 0, d > 0,
    ensures 0 <= #[trigger] (n - (n / d * d)) < d,
{
    divide(n, d);
}

pub broadcast proof fn lemma_remainder_lower(n: int, d: int)
    requires n >= 0, d > 0,
    ensures #[trigger] (n / d * d) <= n,
{
    divide(n, d);
}

pub broadcast proof fn lemma_remainder_upper(n: int, d: int)
    requires n >= 0, d > 0,
    ensures
        #![trigger n - d, n / d * d]
        n - d < n / d * d,
{
    divide(n, d);
}

pub broadcast proof fn lemma_round_down(multiple: int, extra: int, d: int)
    requires d > 0, multiple % d == 0, 0 <= extra < d,
    ensures #[trigger] (d * ((multiple + extra) / d)) == multiple,
{
    divide(multiple, d);
    identify(multiple + extra, d, multiple / d, extra);
}

pub broadcast proof fn lemma_indistinguishable_quotients(n: int, near: int, d: int)
    requires d > 0, 0 <= n - n % d <= near < n + d - n % d,
    ensures #[trigger] (n / d) == #[trigger] (near / d),
{
    divide(n, d);
    identify(near, d, n / d, near - (n - n % d));
}

// Multiples of the divisor.

pub broadcast proof fn lemma_div_plus_one(n: int, d: int)
    requires d > 0,
    ensures #[trigger] (1 + n / d) == #[trigger] ((d + n) / d),
{
    shift(n, d, 1);
}

pub broadcast proof fn lemma_div_minus_one(n: int, d: int)
    requires d > 0,
    ensures #[trigger] (-1 + n / d) == #[trigger] ((-d + n) / d),
{
    shift(n, d, -1);
}

pub broadcast proof fn lemma_hoist_over_denominator(n: int, k: int, d: nat)
    requires d > 0,
    ensures #[trigger] (n / d as int + k) == (n + k * d) / d as int,
{
    shift(n, d as int, k);
}

pub broadcast proof fn lemma_div_multiples_vanish(q: int, d: int)
    requires d > 0,
    ensures #[trigger] ((d * q) / d) == q,
{
    identify(d * q, d, q, 0);
}

pub broadcast proof fn lemma_div_multiples_vanish_fancy(q: int, r: int, d: int)
    requires 0 <= r < d,
    ensures #[trigger] ((d * q + r) / d) == q,
{
    identify(d * q + r, d, q, r);
}

pub broadcast proof fn lemma_div_by_multiple(q: int, d: int)
    requires q >= 0, d > 0,
    ensures #[trigger] ((q * d) / d) == q,
{
    identify(q * d, d, q, 0);
}

pub broadcast proof fn lemma_dividing_sums(a: int, b: int, d: int, carry: int)
    requires d > 0, carry == a % d + b % d - (a + b) % d,
    ensures #[trigger] (d * ((a + b) / d) - carry) == #[trigger] (d * (a / d) + d * (b / d)),
{
    divide(a, d);
    divide(b, d);
    divide(a + b, d);
}

// Products as divisors.

pub broadcast proof fn lemma_div_denominator(n: int, a: int, b: int)
    requires n >= 0, a > 0, b > 0,
    ensures a * b != 0, #[trigger] ((n / a) / b) == n / (a * b),
{
    divide_twice(n, a, b);
}

pub broadcast proof fn lemma_div_multiples_vanish_quotient(k: int, n: int, d: int)
    requires k > 0, n >= 0, d > 0,
    ensures
        #![trigger n / d, k * n, k * d]
        k * d > 0,
        n / d == (k * n) / (k * d),
{
    scale(n, d, k);
}

// Division as repeated subtraction.

#[verifier::opaque]
pub open spec fn div_pos(n: int, d: int) -> int
    recommends d > 0,
    decreases (if n < 0 { d - n } else { n }) when d > 0
{
    if n >= d { div_pos(n - d, d) + 1 } else if n < 0 { div_pos(n + d, d) - 1 } else { 0 }
}

pub open spec fn div_recursive(n: int, d: int) -> int
    recommends d != 0,
{
    if d > 0 { div_pos(n, d) } else { -div_pos(n, -d) }
}

pub broadcast proof fn lemma_div_is_div_recursive(n: int, d: int)
    requires d > 0,
    ensures div_recursive(n, d) == #[trigger] (n / d),
    decreases (if n < 0 { d - n } else { n }),
{
    reveal(div_pos);
    if n >= d {
        lemma_div_is_div_recursive(n - d, d);
        shift(n, d, -1);
    } else if n < 0 {
        lemma_div_is_div_recursive(n + d, d);
        shift(n, d, 1);
    } else {
        identify(n, d, 0, n);
    }
}
