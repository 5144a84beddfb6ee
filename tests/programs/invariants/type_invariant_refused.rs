// Each way of building or changing a value owes its invariant.
use vstd::prelude::*;

verus! {

struct Interval { low: u8, high: u8 }

impl Interval {
    #[verifier::type_invariant]
    spec fn is_ordered(self) -> bool { self.low <= self.high }
}

fn scramble(bound: &mut u8) no_unwind {}

fn by_constructor() {
    let interval = Interval { low: 5, high: 3 }; //~ verification: type invariant
}

fn by_assignment() {
    let mut interval = Interval { low: 3, high: 5 };
    interval.low = 9; //~ verification: type invariant
}

fn by_call() {
    let mut interval = Interval { low: 3, high: 5 };
    scramble(&mut interval.low); //~ verification: type invariant
}

fn by_reference() {
    let mut interval = Interval { low: 3, high: 5 };
    let low = &mut interval.low; //~ verification: type invariant
    *low = 9;
    proof { use_type_invariant(&interval); }
}

fn lend<F: for<'a> Fn(&'a mut Interval) -> &'a mut u8>(project: F) {}

fn by_closure() {
    lend(|interval: &mut Interval| &mut interval.low); //~ verification: type invariant
}

fn by_pattern() {
    let mut interval = Interval { low: 3, high: 5 };
    let Interval { low, .. } = &mut interval; //~ verification: type invariant
    *low = 9;
}

}
