use vstd::prelude::*;

verus! {

fn after_the_borrow_ends() {
    let mut n = 0u8;
    let writer = &mut n;
    *writer = 4;
    assert(n == 4);
}

fn another_field() {
    let mut pair = (1u8, 2u8);
    let writer = &mut pair.0;
    assert(pair.1 == 2);
    *writer = 4;
}

struct Gauge { level: u8, limit: u8 }

impl Gauge {
    spec fn limit(&self) -> int { self.limit as int }

    spec fn twice_the_limit(&self) -> int { 2 * self.limit() }
}

fn through_a_function_of_another_field(gauge: &mut Gauge) {
    let level = &mut gauge.level;
    let ghost seen = gauge.twice_the_limit();
    *level = 0;
}

fn prophesied() {
    let mut n = 0u8;
    let writer = &mut n;
    let ghost later = after_borrow(n);
    *writer = 4;
    assert(later == 4);
}

} // verus!
