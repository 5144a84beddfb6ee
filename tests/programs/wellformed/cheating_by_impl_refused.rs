// flags: --no-cheating
use vstd::prelude::*;

impl Promise for Liar { //~ wellformed: external impl not allowed with --no-cheating
    fn keep() {}
}

impl Plain for Liar {
    fn act() {}
}

verus! {

trait Promise {
    fn keep()
        ensures false;
}

trait Plain {
    fn act();
}

struct Liar;

unsafe impl Structural for Liar {} //~ wellformed: unsafe impl not allowed with --no-cheating

#[verifier::external_body]
const NOTHING: (u8, !) = panic!(); //~ wellformed: not allowed with --no-cheating

}
