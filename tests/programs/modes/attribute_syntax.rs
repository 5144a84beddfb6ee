// flags: --no-external-by-default
// Outside `verus!`, ghost code needs no proof block: its modes set it apart.
use vstd::prelude::*;

fn count(#[verifier::spec] hidden: bool) {
    #[verifier::spec]
    let mut seen = false;
    if hidden {
        seen = true;
    }
}
