use vstd::prelude::*;

verus! {

fn exec_division_truncates() {
    let minus_seven: i32 = -7;
    let quotient = minus_seven / 2;
    let remainder = minus_seven % 2;
    assert(quotient == -3 && remainder == -1);
    assert(minus_seven as int / 2 == -4 && minus_seven as int % 2 == 1);
}

fn exec_division_is_not_euclidean() {
    let minus_seven: i32 = -7;
    let quotient = minus_seven / 2;
    assert(quotient == -4); //~ verification: assertion failed
}

fn divide(a: i8, b: i8) -> i8
    requires b != 0, a > i8::MIN,
{
    a / b
}

fn least_by_minus_one(a: i8, b: i8) -> i8
    requires b != 0,
{
    a / b //~ verification: possible arithmetic underflow/overflow
}

fn remainder_of_least(a: i8, b: i8) -> i8
    requires b != 0,
{
    a % b //~ verification: possible arithmetic underflow/overflow
}

fn negate(a: i64) -> i64
    requires a != i64::MIN,
{
    -a
}

fn negate_least(a: i64) -> i64 {
    -a //~ verification: possible arithmetic underflow/overflow
}

}
