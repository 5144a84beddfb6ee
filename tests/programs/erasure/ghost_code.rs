// Ghost state of every kind, around exec code whose results `main` checks at run time.
use vstd::prelude::*;

verus! {

pub ghost struct History { pub steps: Seq<int> }

pub trait Measured {
    spec fn measure(&self) -> nat;
}

pub struct Counter<T> {
    pub count: u64,
    pub history: Ghost<History>,
    pub label: Ghost<T>,
}

impl<T> Measured for Counter<T> {
    open spec fn measure(&self) -> nat { self.count as nat }
}

impl<T> Counter<T> {
    pub fn new(Ghost(label): Ghost<T>) -> (counter: Self) ensures counter.count == 0 {
        Counter { count: 0, history: Ghost(History { steps: Seq::empty() }), label: Ghost(label) }
    }

    pub fn step(&mut self)
        requires old(self).count < 100,
        ensures final(self).count == old(self).count + 1,
    {
        let ghost before = self.count as int;
        self.count += 1;
        proof { self.history@ = History { steps: self.history@.steps.push(before) }; }
        assert(self.measure() == before + 1);
    }
}

fn keep<M: Measured>(measured: M) -> (kept: M) ensures kept == measured { measured }

fn count_to(limit: u64) -> (count: u64) requires limit <= 100, ensures count == limit {
    let mut counter = Counter::new(Ghost(Set::<bool>::empty()));
    for i in iterator: 0..limit invariant counter.count == i, limit <= 100 {
        counter.step();
    }
    keep(counter).count
}

proof fn is_wide(x: u64) {}

// Only the proof says that `x` is a `u64`. As an `i32` it would overflow.
fn wide() -> bool {
    let mut x = 2_000_000_000;
    proof { is_wide(x); }
    x = x + x;
    x > 0
}

macro_rules! doubled {
    ($value:expr) => {{ let x = 2; $value * x }};
}

fn hygienic() -> u8 {
    let x = 5u8;
    doubled!(x + 1)
}

#[derive(Clone, Copy, PartialEq, Eq, Structural, Debug)]
enum Turn { Left, Right { by: u8 } }

fn turned(turn: Turn) -> u8 {
    let mut amounts = vec![0u8; 2];
    if let Turn::Right { by } = turn {
        amounts.set(1, by);
    }
    amounts[1]
}

} // verus!

fn main() {
    assert_eq!(count_to(7), 7);
    assert!(wide());
    assert_eq!(hygienic(), 12);
    assert_eq!(turned(Turn::Right { by: 3 }), 3);
    assert_eq!(format!("{:?}", Turn::Left), "Left");
    assert_eq!(std::mem::size_of::<Counter<String>>(), 8);
}
