//! Lemmas about `%`.
use super::super::mul::*;
use super::{divide, divide_twice, identify, scale, shift};

// Bounds.

pub broadcast proof fn lemma_mod_division_less_than_divisor(n: int, d: int)
    requires d > 0,
    ensures 0 <= #[trigger] (n % d) < d,
{
    divide(n, d);
}

pub broadcast proof fn lemma_mod_pos_bound(n: int, d: int)
    requires n >= 0, d > 0,
    ensures 0 <= #[trigger] (n % d) < d,
{
    divide(n, d);
}

pub proof fn lemma_small_mod(n: nat, d: nat)
    requires n < d,
    ensures n % d == n,
{
    identify(n as int, d as int, 0, n as int);
}

pub broadcast proof fn lemma_mod_decreases(n: nat, d: nat)
    requires d > 0,
    ensures #[trigger] (n % d) <= n,
{
    divide(n as int, d as int);
    if n < d {
        lemma_small_mod(n, d);
    }
}

pub broadcast proof fn lemma_mod_is_zero(n: nat, d: nat)
    requires n > 0, d > 0, #[trigger] (n % d) == 0,
    ensures n >= d,
{
    if n < d {
        lemma_small_mod(n, d);
    }
}

pub broadcast proof fn lemma_mod_self_0(d: int)
    requires d > 0,
    ensures #[trigger] (d % d) == 0,
{
    identify(d, d, 1, 0);
}

pub broadcast proof fn lemma_mod_twice(n: int, d: int)
    requires d > 0,
    ensures #[trigger] ((n % d) % d) == n % d,
{
    divide(n, d);
    identify(n % d, d, 0, n % d);
}

pub broadcast group group_mod_basics { lemma_mod_self_0, lemma_mod_twice }

pub broadcast group group_mod_properties { group_mod_basics, lemma_mod_division_less_than_divisor }

// Multiples of the divisor.

pub broadcast proof fn lemma_mod_multiples_basic(k: int, d: int)
    requires d > 0,
    ensures #[trigger] ((k * d) % d) == 0,
{
    identify(k * d, d, k, 0);
}

pub broadcast proof fn lemma_mod_multiples_vanish(k: int, n: int, d: int)
    requires d > 0,
    ensures #[trigger] ((d * k + n) % d) == n % d,
{
    shift(n, d, k);
}

pub broadcast proof fn lemma_mod_add_multiples_vanish(n: int, d: int)
    requires d > 0,
    ensures (d + n) % d == #[trigger] (n % d),
{
    shift(n, d, 1);
}

pub broadcast proof fn lemma_mod_sub_multiples_vanish(n: int, d: int)
    requires d > 0,
    ensures (-d + n) % d == #[trigger] (n % d),
{
    shift(n, d, -1);
}

pub proof fn lemma_mod_neg_neg(n: int, d: int)
    requires d > 0,
    ensures n % d == (n * (1 - d)) % d,
{
    assert(n * (1 - d) == n + d * (-n)) by (nonlinear_arith);
    shift(n, d, -n);
}

// Sums and differences.

/// A term of a sum may be reduced first, whichever its sign.
proof fn reduce_term(rest: int, n: int, d: int)
    requires d > 0,
    ensures (rest + n % d) % d == (rest + n) % d, (rest - n % d) % d == (rest - n) % d,
{
    divide(n, d);
    shift(rest + n % d, d, n / d);
    shift(rest - n, d, n / d);
}

pub broadcast proof fn lemma_add_mod_noop_right(a: int, b: int, d: int)
    requires d > 0,
    ensures (a + (b % d)) % d == #[trigger] ((a + b) % d),
{
    reduce_term(a, b, d);
}

pub broadcast proof fn lemma_sub_mod_noop_right(a: int, b: int, d: int)
    requires d > 0,
    ensures (a - (b % d)) % d == #[trigger] ((a - b) % d),
{
    reduce_term(a, b, d);
}

pub broadcast proof fn lemma_add_mod_noop(a: int, b: int, d: int)
    requires d > 0,
    ensures ((a % d) + (b % d)) % d == #[trigger] ((a + b) % d),
{
    reduce_term(a % d, b, d);
    reduce_term(b, a, d);
}

pub broadcast proof fn lemma_sub_mod_noop(a: int, b: int, d: int)
    requires d > 0,
    ensures ((a % d) - (b % d)) % d == #[trigger] ((a - b) % d),
{
    reduce_term(a % d, b, d);
    reduce_term(-b, a, d);
}

pub broadcast proof fn lemma_mod_adds(a: int, b: int, d: int)
    requires d > 0,
    ensures
        a % d + b % d == #[trigger] ((a + b) % d) + d * ((a % d + b % d) / d),
        a % d + b % d < d ==> a % d + b % d == (a + b) % d,
{
    let sum = a % d + b % d;
    divide(a, d);
    divide(b, d);
    divide(sum, d);
    lemma_add_mod_noop(a, b, d);
    if sum < d {
        identify(sum, d, 0, sum);
    }
}

pub broadcast proof fn lemma_mod_subtraction(n: nat, less: nat, d: nat)
    requires d > 0, less <= n % d,
    ensures n % d - less % d == #[trigger] ((n - less) % d as int),
{
    divide(n as int, d as int);
    lemma_small_mod(less, d);
    identify(n - less, d as int, n as int / d as int, n % d - less);
}

pub broadcast proof fn lemma_mod_equivalence(a: int, b: int, d: int)
    requires d > 0,
    ensures a % d == b % d <==> #[trigger] ((a - b) % d) == 0,
{
    lemma_sub_mod_noop(a, b, d);
    identify(0, d, 0, 0);
    reduce_term(b, a - b, d);
}

pub open spec fn is_mod_equivalent(a: int, b: int, d: int) -> bool
    recommends d > 0,
{
    a % d == b % d <==> (a - b) % d == 0
}

pub broadcast proof fn lemma_mod_mul_equivalent(a: int, b: int, k: int, d: int)
    requires d > 0, is_mod_equivalent(a, b, d),
    ensures #[trigger] is_mod_equivalent(a * k, b * k, d),
{
    lemma_mod_equivalence(a * k, b * k, d);
}

// Products.

pub broadcast proof fn lemma_mul_mod_noop_left(a: int, b: int, d: int)
    requires d > 0,
    ensures (a % d) * b % d == #[trigger] (a * b % d),
{
    divide(a, d);
    let (q, r) = (a / d, a % d);
    assert(a * b == r * b + d * (q * b)) by (nonlinear_arith)
        requires a == d * q + r;
    shift(r * b, d, q * b);
}

pub broadcast proof fn lemma_mul_mod_noop_right(a: int, b: int, d: int)
    requires d > 0,
    ensures a * (b % d) % d == #[trigger] (a * b % d),
{
    lemma_mul_mod_noop_left(b, a, d);
    lemma_mul_is_commutative(a, b);
    lemma_mul_is_commutative(a, b % d);
}

pub broadcast proof fn lemma_mul_mod_noop(a: int, b: int, d: int)
    requires d > 0,
    ensures (a % d) * (b % d) % d == #[trigger] (a * b % d),
{
    lemma_mul_mod_noop_left(a, b % d, d);
    lemma_mul_mod_noop_right(a, b, d);
}

pub broadcast proof fn lemma_mul_mod_noop_general(a: int, b: int, d: int)
    requires d > 0,
    ensures
        (a % d) * b % d == a * b % d,
        a * (b % d) % d == a * b % d,
        (a % d) * (b % d) % d == #[trigger] (a * b % d),
{
    lemma_mul_mod_noop_left(a, b, d);
    lemma_mul_mod_noop_right(a, b, d);
    lemma_mul_mod_noop(a, b, d);
}

// Products as divisors.

pub broadcast proof fn lemma_mod_breakdown(n: int, a: int, b: int)
    requires n >= 0, a > 0, b > 0,
    ensures a * b > 0, #[trigger] (n % (a * b)) == a * ((n / a) % b) + n % a,
{
    divide_twice(n, a, b);
}

pub broadcast proof fn lemma_breakdown(n: int, a: int, b: int)
    requires n >= 0, a > 0, b > 0,
    ensures
        #![trigger a * b, n % (a * b), a * ((n / a) % b) + n % a]
        a * b > 0,
        n % (a * b) == a * ((n / a) % b) + n % a,
{
    divide_twice(n, a, b);
}

pub broadcast proof fn lemma_mod_mod(n: int, a: int, b: int)
    requires a > 0, b > 0,
    ensures a * b > 0, #[trigger] ((n % (a * b)) % a) == #[trigger] (n % a),
{
    divide(n, a);
    divide_twice(n, a, b);
    identify(n % (a * b), a, (n / a) % b, n % a);
}

pub broadcast proof fn lemma_mod_ordering(n: int, k: int, d: int)
    requires d > 1, k > 0,
    ensures d * k > 0, n % d <= #[trigger] (n % (d * k)),
{
    divide_twice(n, d, k);
    divide(n / d, k);
    lemma_mul_nonnegative(d, (n / d) % k);
}

pub proof fn lemma_truncate_middle(n: int, k: int, d: int)
    requires n >= 0, k > 0, d > 0,
    ensures k * d > 0, (k * n) % (k * d) == k * (n % d),
{
    scale(n, d, k);
}

pub broadcast proof fn lemma_part_bound1(n: int, a: int, b: int)
    requires n >= 0, a > 0, b > 0,
    ensures a * b > 0, #[trigger] (a * (n / a) % (a * b)) <= a * (b - 1),
{
    scale(n / a, b, a);
    divide(n / a, b);
    lemma_mul_left_inequality(a, (n / a) % b, b - 1);
}

pub broadcast proof fn lemma_part_bound2(n: int, a: int, b: int)
    requires n >= 0, a > 0, b > 0,
    ensures a * b > 0, #[trigger] (n % a) % #[trigger] (a * b) < a,
{
    divide(n, a);
    lemma_mul_left_inequality(a, 1, b);
    identify(n % a, a * b, 0, n % a);
}

// The remainder by repeated subtraction.

#[verifier::opaque]
pub open spec fn mod_recursive(n: int, d: int) -> int
    recommends d > 0,
    decreases (if n < 0 { d - n } else { n }) when d > 0
{
    if n >= d { mod_recursive(n - d, d) } else if n < 0 { mod_recursive(n + d, d) } else { n }
}

pub broadcast proof fn lemma_mod_is_mod_recursive(n: int, d: int)
    requires d > 0,
    ensures mod_recursive(n, d) == #[trigger] (n % d),
    decreases (if n < 0 { d - n } else { n }),
{
    reveal(mod_recursive);
    if n >= d {
        lemma_mod_is_mod_recursive(n - d, d);
        shift(n, d, -1);
    } else if n < 0 {
        lemma_mod_is_mod_recursive(n + d, d);
        shift(n, d, 1);
    } else {
        identify(n, d, 0, n);
    }
}
