use vstd::prelude::*;

verus! {

struct Counter { hits: u8, misses: u8 }

impl Counter {
    fn hits(&self) -> u8 { self.hits }

    fn set_misses(&mut self, misses: u8) { self.misses = misses; }
}

enum Chain { Link(Box<Chain>), End }

fn ends_at_its_last_use(mut n: u8) -> u8 {
    let reader = &n;
    let seen = *reader;
    n = 0;
    seen
}

fn disjoint_fields(counter: &mut Counter) {
    let hits = &mut counter.hits;
    let misses = &mut counter.misses;
    *hits = *misses;
}

fn two_phase(mut counter: Counter) {
    counter.set_misses(counter.hits());
}

fn live_on_one_branch(mut n: u8, keep: bool) {
    let writer = &mut n;
    if keep { *writer = 1; } else { n = 2; }
}

#[verifier::exec_allows_no_decreases_clause]
fn cursor(mut chain: &mut Chain) {
    while let Chain::Link(next) = chain {
        chain = next;
    }
}

fn promoted() -> &'static (u8, bool) {
    &(1, true)
}

fn extended() -> u8 {
    let counter = &Counter { hits: ends_at_its_last_use(0), misses: 0 };
    counter.hits
}

} // verus!
