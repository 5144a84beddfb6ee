use vstd::prelude::*;
verus! {
spec fn double(x: int) -> int { x + x }

proof fn right(x: int, y: u8) {
    assert(double(x) == 2 * x);
    assert(y & 1 <= 1) by (bit_vector);
}

proof fn wrong(x: int) {
    assume(x >= 0);
    assert(double(x) > x);
}
}
