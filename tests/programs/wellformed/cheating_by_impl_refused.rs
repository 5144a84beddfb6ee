// flags: --no-cheating
use vstd::prelude::*;

impl Promise for Liar { //~ wellformed: external impl not allowed with --no-cheating
    fn keep() {}
}

impl Drop for Loud { //~ wellformed: external impl not allowed with --no-cheating
    fn drop(&mut self) { panic!() }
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

struct Loud;

unsafe impl Structural for Liar {} //~ wellformed: unsafe impl not allowed with --no-cheating

#[verifier::external_body]
const NOTHING: (u8, !) = panic!(); //~ wellformed: not allowed with --no-cheating

}
