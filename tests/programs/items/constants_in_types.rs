use vstd::prelude::*;

verus! {

const SIDE: usize = 2 + 1;
const CELLS: usize = SIDE * SIDE;

struct Grid<const N: usize = { 1 << 2 }>([u8; N]);

#[repr(i8)]
enum Level { Low = -2, Middle, High = SIDE as i8 }

fn lengths(a: [u8; CELLS], b: Grid, c: Grid<SIDE>) {
    assert(a@.len() == 9);
    assert(b.0@.len() == 4);
    assert(c.0@.len() == 3);
    assert(c.0@.len() == 4); //~ verification: assertion failed
}

fn discriminants() {
    let middle = Level::Middle as i8;
    let high = Level::High as i8;
    assert(middle == -1 && high == 3);
}

} // verus!

fn main() {}
