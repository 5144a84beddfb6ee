use vstd::prelude::*;

verus! {

global size_of usize == 4;

fn bounded(x: usize) {
    assert(x <= 0xffff_ffff);
    assert(x < 0xffff_ffff); //~ verification: assertion failed
}

} // verus!

fn main() {}
