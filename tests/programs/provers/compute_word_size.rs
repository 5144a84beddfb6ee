use vstd::prelude::*;

verus! {

proof fn either_size() {
    assert(usize::BITS % 32 == 0 && !0usize > 65535) by (compute_only);
    assert(usize::BITS % 64 == 0) by (compute_only); //~ verification: failed to simplify
    assert(usize::BITS < 64) by (compute_only); //~ verification: failed to simplify
}

}
