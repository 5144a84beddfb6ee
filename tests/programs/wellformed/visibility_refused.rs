// What the users of a function read must make sense to them.
use vstd::prelude::*;

verus! {

mod counter {
    use vstd::prelude::*;

    pub struct Counter { value: u8 }

    spec fn limit() -> nat { 9 }

    pub open spec fn is_full(count: nat) -> bool {
        count == limit() //~ wellformed: in pub open spec function, cannot refer to private function
    }

    pub closed spec fn hidden() -> bool { true }

    pub fn new() -> (counter: Counter)
        ensures counter.value == 0, //~ wellformed: field expression for an opaque datatype
    {
        Counter { value: 0 }
    }
}

proof fn peek() {
    reveal(counter::hidden); //~ wellformed: its body is not visible here
}

}
