// flags: --no-external-by-default
// A branch on a ghost value is ghost code, though nothing marks it.
use vstd::prelude::*;

fn leak(#[verifier::spec] hidden: bool) -> bool {
    let mut seen = false;
    if hidden {
        seen = true; //~ mode: cannot mutate exec-mode place in proof-code
    }
    seen
}
