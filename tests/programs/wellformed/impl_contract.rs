// An impl inherits its trait's contract, and may promise more.
use vstd::prelude::*;

verus! {

trait Shrink {
    fn shrink(n: u8) -> (smaller: u8)
        requires n > 0,
        ensures smaller < n;
}

struct ByOne;

impl Shrink for ByOne {
    fn shrink(n: u8) -> (smaller: u8)
        ensures smaller + 1 == n,
    {
        n - 1
    }
}

}
