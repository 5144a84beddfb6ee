use vstd::prelude::*;

verus! {

fn shift(bits: u32, count: i32) -> u32
    requires 0 <= count < 32,
{
    bits << count
}

fn shift_by_the_width(bits: u32, count: u32) -> u32
    requires count <= 32,
{
    bits >> count //~ verification: possible bit shift underflow/overflow
}

fn shift_backwards(bits: u32, count: i32) -> u32
    requires count < 32,
{
    bits << count //~ verification: possible bit shift underflow/overflow
}

proof fn a_word_is_between(size: usize) {
    assert(u32::MAX <= usize::MAX <= u64::MAX);
    assert(size <= u64::MAX);
}

proof fn a_word_may_be_long(size: usize) {
    assert(size <= u32::MAX); //~ verification: assertion failed
}

fn a_word_may_be_short(long: u64) {
    let size = long as usize;
    assert(size == long); //~ verification: assertion failed
}

enum Sign { Minus = -1, Zero, Plus }

fn discriminants() {
    let minus = Sign::Minus as i32;
    let plus = Sign::Plus as u8;
    assert(minus == -1 && plus == 1);
}

fn a_negative_discriminant_wraps() {
    let minus = Sign::Minus as u8;
    assert(minus < 0); //~ verification: assertion failed
}

}
