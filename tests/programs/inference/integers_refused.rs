use vstd::prelude::*;

verus! {

fn too_large() {
    let x: u8 = 256; //~ type: out of range
}

fn too_large_for_some_targets() {
    let x: usize = 0x1_0000_0000; //~ type: out of range
}

fn unsigned_negation(x: u8) -> u8 {
    -x //~ type: E0600
}

fn mixed(x: u8, y: u16) -> bool {
    x < y //~ type: E0308
}

spec fn positive(i: int) -> bool { i > 0 }

fn ghost_use_does_not_make_an_int() {
    let x = 1; //~ type: only for ghost code
    assert(positive(x));
}

fn nothing_decides() {
    let v = Vec::new(); //~ type: type annotations needed
}

fn bad_cast(x: u32) -> char {
    x as char //~ type: E0604
}

}
