use vstd::prelude::*;

verus! {

const LOW: u32 = 0xffff;

spec fn swap_halves(x: u32) -> u32 { (x & LOW) << 16u32 | x >> 16u32 }

spec fn ones(x: u8, count: nat) -> int
    decreases count,
{
    if count == 0 {
        0
    } else if x & 1 == 1 {
        1 + ones(x >> 1u8, (count - 1) as nat)
    } else {
        ones(x >> 1u8, (count - 1) as nat)
    }
}

proof fn definitions_are_inlined(x: u32, y: u8) {
    assert(swap_halves(swap_halves(x)) == x) by (bit_vector);
    assert(ones(y, 8) + ones(!y, 8) == 8) by (bit_vector);
    assert(swap_halves(x) == x) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn arithmetic_is_exact(x: u8, y: u8, z: i8) {
    assert(x + y == (x ^ y) + 2 * (x & y)) by (bit_vector);
    assert(x - y >= -255 && x * z >= -32640) by (bit_vector);
    assert(z < 0 ==> z / 2 == z >> 1u8 && z % 2 == z & 1) by (bit_vector);
    assert(add(x, y) == x + y) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn a_premise_narrows_only_its_conclusion(x: i64, y: i64, a: i8, b: u8) {
    assert(x == a && b == y ==> x * y == a * b) by (bit_vector);
    assert((x == a ==> x < 128) && x < 128) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn dividing_by_zero_is_unspecified(x: u8, y: u8) {
    assert(y != 0 ==> x % y < y) by (bit_vector);
    assert(y == 0 ==> x % y == x) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn only_the_premises_are_known(x: u16)
    requires x < 16,
{
    assert(x >> 4u16 == 0) by (bit_vector) requires x < 16;
    assert(x >> 4u16 == 0) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn premises_must_hold(x: u16) {
    assert(x & 1 == 0) by (bit_vector) requires x == 2; //~ verification: requires not satisfied
}

proof fn quantifiers(x: u8) {
    assert(forall|i: u8| i < 8 ==> #[trigger] (x | 1u8 << i) != 0) by (bit_vector);
    assert(forall|i: u8| #[trigger] (x | 1u8 << i) != 0) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn both_word_sizes(x: usize) {
    assert(x >> 63usize <= 1) by (bit_vector);
    assert(x as u32 == x) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn the_narrow_word_size(x: u64) {
    assert(x as usize == x) by (bit_vector); //~ verification: bitvector assertion not satisfied
}

proof fn clears_lowest(x: u64) by (bit_vector)
    requires x != 0,
    ensures
        x & sub(x, 1) < x,
        x & sub(x, 1) == 0, //~ verification: postcondition not satisfied
{
}

}
