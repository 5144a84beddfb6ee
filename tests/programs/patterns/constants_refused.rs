use vstd::prelude::*;

verus! {

struct Secret { value: Ghost<bool> }

const OPEN: Secret = Secret { value: Ghost(true) };

fn ghost_data_cannot_decide_a_match(secret: Secret) -> bool {
    match secret {
        OPEN => true, //~ type: Structural
        _ => false,
    }
}

}
