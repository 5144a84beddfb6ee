// An impl that leaves out a lemma would have it for nothing.
use vstd::prelude::*;

verus! {

trait Absurd {
    proof fn absurd() ensures false;
}

impl Absurd for u8 {} //~ type: E0046

}
