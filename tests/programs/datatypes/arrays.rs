use vstd::prelude::*;

verus! {

fn last<const N: usize>(items: &[u8; N]) -> (item: u8)
    requires N > 0,
    ensures item == items@[N - 1],
{
    items[N - 1]
}

fn first(items: &[u8]) -> u8 {
    items[0] //~ verification: index in bounds
}

fn literals() {
    let mut digits = [3u8, 1, 4];
    let zeros = [0u8; 16];
    digits[1] = zeros[9];
    let slice: &[u8] = &digits;
    assert(slice@ =~= seq![3u8, 0, 4]);
    assert(digits[2] == 0); //~ verification: assertion failed
}

}
