use vstd::prelude::*;

verus! {

fn options(maybe: Option<u8>) {
    let halved = maybe.map(|x: u8| -> (half: u8) ensures half == x / 2 { x / 2 });
    assert(halved is Some ==> halved->0 < 128);
    let value = maybe.unwrap(); //~ verification: precondition not satisfied
}

fn a_closure_keeps_its_precondition(maybe: Option<u8>) {
    let lowered = maybe.map(|x: u8| -> u8 requires x > 0 { x - 1 }); //~ verification: precondition
}

fn a_search_keeps_its_precondition(v: &Vec<u8>) {
    let found = v.iter().any(|x: &u8| -> bool requires *x > 0 { 9 / *x > 1 }); //~ verification: precondition
}

fn integers() {
    let negative = -7i8;
    assert(250u8.checked_add(6) is None && 250u8.wrapping_add(7) == 1
        && 3u8.saturating_sub(4) == 0);
    assert(negative.checked_div(2) == Some(-3i8) && negative.checked_div_euclid(2) == Some(-4i8));
    assert(i8::MIN.checked_rem(-1 as i8) is None && 100i8.wrapping_mul(2) == -56);
    assert(negative.checked_rem(2) == Some(1i8)); //~ verification: assertion failed
}

fn conversions(wide: u32) {
    let narrow = u8::try_from(wide);
    assert(narrow is Ok == (wide < 256));
    let wider: u64 = wide.into();
    assert(wider == wide);
    assert(narrow is Ok); //~ verification: assertion failed
}

fn comparisons(a: (u8, Option<u8>), b: (u8, Option<u8>)) {
    let less = a < b;
    assert(a.0 < b.0 ==> less);
    assert(a.0 == b.0 && a.1 is None && b.1 is Some ==> less);
    assert(a.0 <= b.0 ==> less); //~ verification: assertion failed
}

fn an_unknown_equality_means_nothing<T: PartialEq>(a: &T, b: &T) {
    if *a == *b {
        assert(*a == *b); //~ verification: assertion failed
    }
}

fn panicking(n: u8) {
    if n > 255 {
        unreachable!();
    }
    assert!(n < 255); //~ verification: precondition not satisfied
}

}
