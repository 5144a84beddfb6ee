// Code outside `verus!` is left to rustc, so its bodies may use anything.
use vstd::prelude::*;

fn unverified() -> String {
    unknown_macro!(std::env::args().skip(1));
    format!("{}", 255u8 + 1)
}

fn hides_a_proof() {
    verus! { proof fn wrong() ensures false {} } //~ unsupported: inside the body of an unverified
}
