// A closed function lets a public contract speak of private fields.
use vstd::prelude::*;

verus! {

mod counter {
    use vstd::prelude::*;

    pub struct Counter { value: u8 }

    impl Counter {
        pub closed spec fn count(self) -> nat { self.value as nat }

        pub fn new() -> (counter: Counter)
            ensures counter.count() == 0,
        {
            Counter { value: 0 }
        }
    }
}

}
