use vstd::prelude::*;

#[verus_verify(dual_spec)]
#[verus_spec(requires x < 100, returns half_again(x))]
fn half_again(x: u8) -> u8 { x + x / 2 }

#[verus_spec(total => requires n < 100, ensures total == 2 * n)]
fn double(n: u8) -> u8 {
    let mut total = 0;
    #[verus_spec(invariant total == 2 * i, n < 100)]
    for i in 0..n {
        total += 2;
    }
    let same = #[verus_spec(y: u8 => ensures y == x)] |x: u8| x;
    proof! { assert(half_again(2) == 3); }
    same(total)
}

#[verus_spec(result => ensures result > x)] //~ verification: postcondition not satisfied
fn wrong(x: u8) -> u8 { x }
