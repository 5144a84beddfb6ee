//! Multiplication of integers.

// Units and signs.

pub proof fn lemma_mul_basics(a: int)
    by (nonlinear_arith)
    ensures 0 * a == 0, a * 0 == 0, a * 1 == a, 1 * a == a,
{}

pub broadcast proof fn lemma_mul_basics_1(a: int)
    by (nonlinear_arith)
    ensures #[trigger] (0 * a) == 0,
{}

pub broadcast proof fn lemma_mul_basics_2(a: int)
    by (nonlinear_arith)
    ensures #[trigger] (a * 0) == 0,
{}

pub broadcast proof fn lemma_mul_basics_3(a: int)
    by (nonlinear_arith)
    ensures #[trigger] (a * 1) == a,
{}

pub broadcast proof fn lemma_mul_basics_4(a: int)
    by (nonlinear_arith)
    ensures #[trigger] (1 * a) == a,
{}

pub broadcast proof fn lemma_mul_by_zero_is_zero(a: int)
    by (nonlinear_arith)
    ensures
        #![trigger a * 0]
        #![trigger 0 * a]
        a * 0 == 0,
        0 * a == 0,
{}

pub broadcast proof fn lemma_mul_nonzero(a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] (a * b) != 0 <==> a != 0 && b != 0,
{}

pub broadcast proof fn lemma_mul_nonnegative(a: int, b: int)
    by (nonlinear_arith)
    requires a >= 0, b >= 0,
    ensures #[trigger] (a * b) >= 0,
{}

pub broadcast proof fn lemma_mul_strictly_positive(a: int, b: int)
    by (nonlinear_arith)
    ensures a > 0 && b > 0 ==> #[trigger] (a * b) > 0,
{}

pub broadcast proof fn lemma_mul_unary_negation(a: int, b: int)
    by (nonlinear_arith)
    ensures
        #![trigger (-a) * b]
        #![trigger a * (-b)]
        (-a) * b == -(a * b),
        a * (-b) == -(a * b),
{}

pub broadcast proof fn lemma_mul_cancels_negatives(a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] (a * b) == (-a) * (-b),
{}

// The laws of a ring.

pub broadcast proof fn lemma_mul_is_commutative(a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] (a * b) == b * a,
{}

pub broadcast proof fn lemma_mul_is_associative(a: int, b: int, c: int)
    by (nonlinear_arith)
    ensures
        #![trigger a * (b * c)]
        #![trigger (a * b) * c]
        a * (b * c) == (a * b) * c,
{}

pub broadcast proof fn lemma_mul_is_distributive_add(k: int, a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] (k * (a + b)) == k * a + k * b,
{}

pub broadcast proof fn lemma_mul_is_distributive_sub(k: int, a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] (k * (a - b)) == k * a - k * b,
{}

pub broadcast proof fn lemma_mul_is_distributive_add_other_way(k: int, a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] ((a + b) * k) == a * k + b * k,
{}

pub broadcast proof fn lemma_mul_is_distributive_sub_other_way(k: int, a: int, b: int)
    by (nonlinear_arith)
    ensures #[trigger] ((a - b) * k) == a * k - b * k,
{}

// Order.

pub broadcast proof fn lemma_mul_inequality(a: int, b: int, k: int)
    by (nonlinear_arith)
    requires a <= b, k >= 0,
    ensures #[trigger] (a * k) <= #[trigger] (b * k),
{}

pub broadcast proof fn lemma_mul_strict_inequality(a: int, b: int, k: int)
    by (nonlinear_arith)
    requires a < b, k > 0,
    ensures #[trigger] (a * k) < #[trigger] (b * k),
{}

pub broadcast proof fn lemma_mul_left_inequality(k: int, a: int, b: int)
    by (nonlinear_arith)
    requires k > 0,
    ensures a <= b ==> #[trigger] (k * a) <= #[trigger] (k * b), a < b ==> k * a < k * b,
{}

pub broadcast proof fn lemma_mul_increases(k: int, a: int)
    by (nonlinear_arith)
    requires k > 0, a > 0,
    ensures a <= #[trigger] (k * a),
{}

pub broadcast proof fn lemma_mul_strictly_increases(k: int, a: int)
    by (nonlinear_arith)
    requires k > 1, a > 0,
    ensures a < #[trigger] (k * a),
{}

pub broadcast proof fn lemma_mul_ordering(a: int, b: int)
    by (nonlinear_arith)
    requires a != 0, b != 0, a * b >= 0,
    ensures a <= #[trigger] (a * b), b <= a * b,
{}

pub broadcast proof fn lemma_mul_upper_bound(a: int, a_most: int, b: int, b_most: int)
    by (nonlinear_arith)
    requires 0 <= a <= a_most, 0 <= b <= b_most,
    ensures #[trigger] (a * b) <= #[trigger] (a_most * b_most),
{}

pub broadcast proof fn lemma_mul_strict_upper_bound(a: int, a_end: int, b: int, b_end: int)
    requires 0 < a < a_end, 0 < b < b_end,
    ensures #[trigger] (a * b) <= #[trigger] ((a_end - 1) * (b_end - 1)),
{
    lemma_mul_upper_bound(a, a_end - 1, b, b_end - 1);
}

// Cancelling a factor.

pub broadcast proof fn lemma_mul_equality_converse(k: int, a: int, b: int)
    by (nonlinear_arith)
    requires k != 0, #[trigger] (k * a) == #[trigger] (k * b),
    ensures a == b,
{}

pub broadcast proof fn lemma_mul_inequality_converse(a: int, b: int, k: int)
    by (nonlinear_arith)
    requires k > 0, #[trigger] (a * k) <= #[trigger] (b * k),
    ensures a <= b,
{}

pub broadcast proof fn lemma_mul_strict_inequality_converse(a: int, b: int, k: int)
    by (nonlinear_arith)
    requires k >= 0, #[trigger] (a * k) < #[trigger] (b * k),
    ensures a < b,
{}

// Multiplication as repeated addition.

#[verifier::opaque]
pub open spec fn mul_pos(times: int, addend: int) -> int
    recommends times >= 0,
    decreases times,
{
    if times > 0 { mul_pos(times - 1, addend) + addend } else { 0 }
}

pub open spec fn mul_recursive(times: int, addend: int) -> int {
    if times < 0 { -mul_pos(-times, addend) } else { mul_pos(times, addend) }
}

pub proof fn lemma_mul_is_mul_pos(a: int, b: int)
    requires a >= 0,
    ensures a * b == mul_pos(a, b),
    decreases a,
{
    reveal(mul_pos);
    lemma_mul_basics(b);
    if a > 0 {
        lemma_mul_is_mul_pos(a - 1, b);
        lemma_mul_is_distributive_sub_other_way(b, a, 1);
    }
}

pub broadcast proof fn lemma_mul_is_mul_recursive(a: int, b: int)
    ensures #[trigger] (a * b) == mul_recursive(a, b),
{
    lemma_mul_is_mul_pos(if a < 0 { -a } else { a }, b);
    lemma_mul_unary_negation(a, b);
}

pub broadcast group group_mul_basics {
    lemma_mul_basics_1, lemma_mul_basics_2, lemma_mul_basics_3, lemma_mul_basics_4,
}

pub broadcast group group_mul_is_distributive {
    lemma_mul_is_distributive_add,
    lemma_mul_is_distributive_sub,
    lemma_mul_is_distributive_add_other_way,
    lemma_mul_is_distributive_sub_other_way,
}

pub broadcast group group_mul_is_commutative_and_distributive {
    group_mul_is_distributive, lemma_mul_is_commutative,
}

pub broadcast group group_mul_properties {
    group_mul_basics,
    lemma_mul_nonzero,
    lemma_mul_nonnegative,
    group_mul_is_commutative_and_distributive,
    lemma_mul_is_associative,
    lemma_mul_inequality,
    lemma_mul_strict_inequality,
    lemma_mul_increases,
    lemma_mul_strictly_increases,
    lemma_mul_ordering,
}
