use vstd::prelude::*;

verus! {

fn average(a: u8, b: u8) -> (mean: u8)
    ensures mean == (a + b) / 2,
{
    ((a as u16 + b as u16) / 2) as u8
}

fn careless_average(a: u8, b: u8) -> u8 {
    (a + b) / 2 //~ verification: possible arithmetic underflow/overflow
}

fn difference(a: u64, b: u64) -> u64 {
    if a >= b { a - b } else { b - a }
}

fn careless_difference(a: u64, b: u64) -> u64 {
    a - b //~ verification: possible arithmetic underflow/overflow
}

fn count_up(total: &mut u32) {
    *total += 1; //~ verification: possible arithmetic underflow/overflow
}

fn share(cake: u32, guests: u32) -> u32 {
    if guests == 0 { cake } else { cake / guests }
}

fn careless_share(cake: u32, guests: u32) -> u32 {
    cake % guests //~ verification: possible division by zero
}

proof fn ghost_arithmetic_widens(a: u8) {
    assert(a + 255 >= 255);
    assert(a - 256 < 0);
}

}
