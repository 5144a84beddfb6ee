use vstd::prelude::*;

verus! {

global size_of usize == 8;

proof fn a_fixed_word(x: u64) {
    assert(x as usize == x) by (bit_vector);
    assert(1usize << 32u8 == 0x1_0000_0000) by (compute_only);
    assert((x as usize) >> 32usize == 0) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

}
