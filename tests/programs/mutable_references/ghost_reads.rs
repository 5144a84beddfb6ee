use vstd::prelude::*;

verus! {

fn after_the_borrow_ends() {
    let mut n = 0u8;
    let writer = &mut n;
    *writer = 4;
    assert(n == 4);
}

fn another_field() {
    let mut pair = (1u8, 2u8);
    let writer = &mut pair.0;
    assert(pair.1 == 2);
    *writer = 4;
}

fn prophesied() {
    let mut n = 0u8;
    let writer = &mut n;
    let ghost later = after_borrow(n);
    *writer = 4;
    assert(later == 4);
}

} // verus!
