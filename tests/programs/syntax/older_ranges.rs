// flags: --edition=2018
use vstd::prelude::*;

verus! {
fn digit(byte: u8) {
    if let 0...9 = byte {
        assert(byte <= 9);
        assert(byte < 9); //~ verification: assertion failed
    }
}
}
