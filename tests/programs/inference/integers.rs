use vstd::prelude::*;

verus! {

fn later_use_decides() {
    let mut count = 0;
    assert(count + 1 == 1);
    count = count + 200;
    let byte: u8 = count;
    assert(byte == 200);
}

fn the_default_is_i32() {
    let x = 2_000_000_000;
    let y = x + x; //~ verification: overflow
}

fn elements_are_inferred() {
    let mut v = Vec::new();
    v.push(7);
    let first: u16 = v[0];
    assert(first == 7);
}

fn extremes() {
    let low = -128i8;
    let wide = 300 as u16;
    assert(low == i8::MIN && wide == 300);
}

}
