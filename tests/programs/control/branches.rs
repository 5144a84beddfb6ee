use vstd::prelude::*;

verus! {

fn clamp(value: i32, low: i32, high: i32) -> (clamped: i32)
    requires low <= high,
    ensures low <= clamped <= high,
{
    if value < low {
        return low;
    }
    let mut clamped = value;
    if value > high {
        clamped = high;
    }
    clamped
}

fn forgets_one_side(value: i32, low: i32) -> (clamped: i32)
    ensures low <= clamped, //~ verification: postcondition not satisfied
{
    if value < 0 {
        return value;
    }
    low
}

fn grade(score: u8) -> (grade: u8)
    ensures grade == 0 <==> score < 50,
{
    match score {
        0..=49 => 0,
        100 | 200 => 3,
        n if n % 2 == 0 => 1,
        _ => 2,
    }
}

fn or_zero(slot: Option<u8>) -> (value: u8)
    ensures slot matches Some(held) ==> value == held,
{
    let Some(value) = slot else { return 0 };
    value
}

fn each_failure_has_its_place(a: u8, b: u8) {
    assert(a > 0); //~ verification: assertion failed
    assert(a >= 1);
    assert(b > 0); //~ verification: assertion failed
}

}
