use vstd::prelude::*;

verus! {

trait Absurd {
    proof fn contradiction()
        ensures false;
}

impl Absurd for u8 {} //~ type: E0046

}
