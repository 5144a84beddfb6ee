// An impl owes its trait's postcondition, whatever it states itself.
use vstd::prelude::*;

verus! {

trait Shrink {
    fn shrink(n: u8) -> (smaller: u8)
        requires n > 0,
        ensures smaller < n; //~ verification: postcondition not satisfied
}

struct NotAtAll;

impl Shrink for NotAtAll {
    fn shrink(n: u8) -> (smaller: u8)
        ensures smaller <= n,
    {
        n
    }
}

}
