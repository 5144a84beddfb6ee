// flags: --dialect=2025-01-01
use vstd::prelude::*;

verus! {

pub assume_specification[u8::wrapping_add](a: u8, b: u8) -> (sum: u8)
    ensures b == 0 ==> sum == a;

fn adds(a: u8) {
    let same = a.wrapping_add(0);
    assert(same == a);
    let next = 1u8.wrapping_add(1);
    assert(next == 2); //~ verification: assertion failed
}

}
