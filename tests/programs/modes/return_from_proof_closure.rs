// A `return` leaves the proof closure, and not the exec function around it.
use vstd::prelude::*;

verus! {

fn outer() {
    proof {
        let tracked same = proof_fn|n: int| -> (result: int) ensures result == n { return n; };
    }
}

}
