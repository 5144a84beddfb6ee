use vstd::prelude::*;

verus! {

proof fn unbounded(x: int) {
    assert(x + 1 > x) by (bit_vector); //~ wellformed: expected finite-width integer
}

proof fn not_a_number(a: Option<u8>, b: Option<u8>) {
    assert(a == b) by (bit_vector); //~ wellformed: cannot handle type `Option<u8>`
}

}
