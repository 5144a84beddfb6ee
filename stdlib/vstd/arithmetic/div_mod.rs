//! Euclidean division. Nearly everything follows from one fact: the quotient and the remainder are
//! the only `q` and `r` with `n == d * q + r` and `0 <= r < d`.
mod quotients;
mod remainders;

pub use quotients::*;
pub use remainders::*;
pub use std::num::{truncated_div as rust_div, truncated_rem as rust_rem};

pub broadcast proof fn lemma_fundamental_div_mod(n: int, d: int)
    by (nonlinear_arith)
    requires d != 0,
    ensures n == #[trigger] (d * (n / d) + (n % d)),
{}

pub broadcast proof fn lemma_mod_bound(n: int, d: int)
    by (nonlinear_arith)
    requires d > 0,
    ensures 0 <= #[trigger] (n % d) < d,
{}

proof fn divide(n: int, d: int)
    requires d > 0,
    ensures n == d * (n / d) + n % d, d * (n / d) == (n / d) * d, 0 <= n % d < d,
{
    lemma_fundamental_div_mod(n, d);
    lemma_mod_bound(n, d);
    assert(d * (n / d) == (n / d) * d) by (nonlinear_arith);
}

proof fn identify(n: int, d: int, q: int, r: int)
    requires 0 <= r < d, n == d * q + r || n == q * d + r,
    ensures n / d == q, n % d == r,
{
    divide(n, d);
    let (other_q, other_r) = (n / d, n % d);
    assert(q * d == d * q) by (nonlinear_arith);
    assert(q == other_q) by (nonlinear_arith)
        requires d * q + r == d * other_q + other_r, 0 <= r < d, 0 <= other_r < d;
}

/// Adding a multiple of the divisor moves the quotient, and leaves the remainder.
proof fn shift(n: int, d: int, k: int)
    requires d > 0,
    ensures (n + d * k) / d == n / d + k, (n + d * k) % d == n % d, d * k == k * d,
{
    divide(n, d);
    let q = n / d;
    assert(d * (q + k) == d * q + d * k && d * k == k * d) by (nonlinear_arith);
    identify(n + d * k, d, q + k, n % d);
}

/// Dividing by a product is dividing by each factor in turn.
proof fn divide_twice(n: int, a: int, b: int)
    requires a > 0, b > 0,
    ensures a * b > 0, n / (a * b) == (n / a) / b, n % (a * b) == a * ((n / a) % b) + n % a,
{
    divide(n, a);
    divide(n / a, b);
    let (once, twice, digit) = (n / a, (n / a) / b, (n / a) % b);
    assert(a * once == (a * b) * twice + a * digit) by (nonlinear_arith)
        requires once == b * twice + digit;
    assert(0 <= a * digit <= a * b - a) by (nonlinear_arith)
        requires a > 0, 0 <= digit < b;
    identify(n, a * b, twice, a * digit + n % a);
}

/// A common factor leaves the quotient, and scales the remainder.
proof fn scale(n: int, d: int, k: int)
    requires d > 0, k > 0,
    ensures k * d > 0, (k * n) / (k * d) == n / d, (k * n) % (k * d) == k * (n % d),
{
    identify(k * n, k, n, 0);
    divide_twice(k * n, k, d);
}

pub proof fn lemma_fundamental_div_mod_converse(n: int, d: int, q: int, r: int)
    requires d != 0, 0 <= r < d, n == q * d + r,
    ensures r == n % d, q == n / d,
{
    identify(n, d, q, r);
}

pub broadcast proof fn lemma_fundamental_div_mod_converse_div(n: int, d: int, q: int, r: int)
    requires d != 0, 0 <= r < d, n == #[trigger] (q * d + r),
    ensures q == #[trigger] (n / d),
{
    identify(n, d, q, r);
}

pub broadcast proof fn lemma_fundamental_div_mod_converse_mod(n: int, d: int, q: int, r: int)
    requires d != 0, 0 <= r < d, n == #[trigger] (q * d + r),
    ensures r == #[trigger] (n % d),
{
    identify(n, d, q, r);
}

pub broadcast group group_fundamental_div_mod_converse {
    lemma_fundamental_div_mod_converse_div, lemma_fundamental_div_mod_converse_mod,
}
