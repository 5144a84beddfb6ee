// A type invariant is proved wherever a value is built or changed, and assumed on request.
use vstd::prelude::*;

verus! {

struct Interval { low: u8, high: u8 }

impl Interval {
    #[verifier::type_invariant]
    spec fn is_ordered(self) -> bool { self.low <= self.high }
}

fn maximize(bound: &mut u8)
    ensures *final(bound) == 255,
    no_unwind
{
    *bound = 255;
}

fn width(interval: &Interval) -> u8 {
    proof { use_type_invariant(interval); }
    interval.high - interval.low
}

fn widen() {
    let mut interval = Interval { low: 3, high: 5 };
    interval.low = 0;
    maximize(&mut interval.high);
}

proof fn spec_values_are_free() {
    let backwards = Interval { low: 5, high: 3 };
}

}
