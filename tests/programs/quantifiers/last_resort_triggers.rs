// Where no call or field mentions the variables, a constructor or a bitwise operator is the trigger.
use vstd::prelude::*;

verus! {

enum Step {
    After(nat),
    Done,
}

spec fn is_under_way(step: Step) -> bool {
    exists|count: nat| step == Step::After(count)
}

proof fn a_constructor_is_matched() {
    assert(is_under_way(Step::After(3)));
    assert(!is_under_way(Step::Done));
}

proof fn not_every_step_is_under_way(step: Step) {
    assert(is_under_way(step)); //~ verification: assertion failed
}

proof fn a_mask_may_hold_arithmetic(word: u32, width: u32)
    requires 1 <= width <= 8,
{
    assert(forall|x: u32| x & sub(1u32 << width, 1) < 256) by (bit_vector)
        requires 1 <= width <= 8;
    assert(word & sub(1u32 << width, 1) < 256);
    assert(word & sub(1u32 << width, 1) < 128); //~ verification: assertion failed
}

// Both `x & y` and `x | y` are triggers, though one lies deeper.
proof fn an_identity_of_bits_has_each_operator(flags: u8, flag: u8) {
    assert(forall|x: u8, y: u8| x & y <= x && (x | y) & y == y) by (bit_vector);
    assert((flags | flag) & flag == flag);
    assert(flags | flag == flag); //~ verification: assertion failed
}

} // verus!
