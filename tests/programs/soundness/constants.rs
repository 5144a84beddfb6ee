use vstd::prelude::*;

verus! {

const HALF: i32 = -7 / 2;
const REST: i32 = -7 % 2;

fn a_constant_is_computed_as_exec_code() {
    let half = HALF;
    assert(half == -3 && REST == -1);
    assert(HALF == -4); //~ verification: assertion failed
}

}
