use vstd::prelude::*;

verus! {

trait Counter {
    spec fn count(&self) -> nat;

    fn read(&self) -> (n: u8)
        requires self.count() < 10,
        ensures n == self.count();
}

struct Honest(u8);
struct Careless(u8);

impl Counter for Honest {
    spec fn count(&self) -> nat { self.0 as nat }

    fn read(&self) -> (n: u8) ensures n < 10 { self.0 }
}

trait Reading {
    fn value(&self) -> (n: u8)
        ensures n > 0; //~ verification: postcondition not satisfied
}

// An impl's own contract adds to the trait's, and does not replace it.
impl Reading for Careless {
    fn value(&self) -> (n: u8) ensures n == self.0 { self.0 }
}

fn the_traits_precondition_is_demanded(counter: Honest) {
    if counter.0 < 10 {
        counter.read();
    }
    counter.read(); //~ verification: precondition not satisfied
}

}
