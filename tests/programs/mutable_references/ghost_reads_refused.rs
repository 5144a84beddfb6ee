use vstd::prelude::*;

verus! {

fn paradox() {
    let mut flag = Ghost(false);
    let writer = &mut flag;
    let ghost later = flag@; //~ ownership: E0502
    *writer = Ghost(!later);
}

fn in_an_invariant(mut rounds: u8) {
    let mut n = 0u8;
    let writer = &mut n;
    while rounds > 0
        invariant n == 0, //~ ownership: E0502
        decreases rounds,
    {
        *writer = 1;
        rounds -= 1;
    }
}

struct Gauge { level: u8, limit: u8 }

impl Gauge {
    spec fn limit(&self) -> int { self.limit as int }

    spec fn room(&self) -> int { self.limit() - self.level }
}

fn through_a_function(gauge: &mut Gauge) {
    let level = &mut gauge.level;
    let ghost seen = gauge.room(); //~ ownership: E0502
    *level = 0;
}

fn in_a_closure() {
    let mut n = 0u8;
    let writer = &mut n;
    let check = || { assert(n == 0); }; //~ ownership: E0502
    *writer = 1;
}

} // verus!
