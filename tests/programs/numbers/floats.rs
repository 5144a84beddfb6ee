use vstd::prelude::*;
use vstd::float::{float_cast_spec, FloatBitsProperties};

verus! {

fn literals_are_their_bits(n: u8) {
    let one = 1.0f32;
    let low: f64 = -0.5;
    let converted = n as f64;
    assert(one.to_bits_spec() == 0x3f80_0000);
    assert(low.is_sign_negative_spec() && low.is_finite_spec());
    assert(float_cast_spec(n, converted));
}

fn a_float_may_differ_from_itself(x: f64) {
    let same = x == x;
    assert(same); //~ verification: assertion failed
}

}
