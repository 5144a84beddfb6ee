// The temporary after `..` is dropped with the fields that were not taken from it.
use vstd::prelude::*;

verus! {

tracked struct Noted<'a> {
    tracked target: &'a mut u8,
    ghost note: int,
}

fn leaves_unchanged() {
    let (mut kept, mut dropped) = (1u8, 2u8);
    let tracked noted = Noted { target: &mut kept, ..Noted { target: &mut dropped, note: 3 } };
    assert(noted.note == 3);
    assert(dropped == 2);
    assert(dropped == 1); //~ verification: assertion failed
}

}
