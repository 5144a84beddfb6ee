use vstd::prelude::*;

verus! {
#[verifier::opaque]
spec fn three() -> int { 3 }

proof fn fuel_is_one_unless_stated() {
    reveal_with_fuel(three);
    assert(three() == 3);
}

proof fn hidden() {
    assert(three() == 3); //~ verification: assertion failed
}
}
