verus! {

proof fn results_are_wide(a: u8, n: nat) {
    let x: u8 = a + 1; //~ type: E0308
    let y: nat = n - 1; //~ type: E0308
}

proof fn division_does_not_mix(a: u8, n: nat) {
    let x = a / n; //~ type: E0308
}

proof fn equality_needs_one_sort(a: u8, b: bool) {
    assert(a == b); //~ type: types must be compatible
}

proof fn bits_need_a_width(i: int) {
    assert(i & 1 == 0); //~ type: finite width
}

}
