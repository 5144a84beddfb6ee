// A block is left only by its end, and an atomic one takes a single step.
use vstd::prelude::*;

verus! {

use vstd::invariant::*;

struct Anything;

impl InvariantPredicate<(), u8> for Anything {
    closed spec fn inv(k: (), v: u8) -> bool { true }
}

#[verifier::atomic]
fn step() opens_invariants none no_unwind {}

fn work() opens_invariants none no_unwind {}

fn leaves(Tracked(local): Tracked<&LocalInvariant<(), u8, Anything>>) {
    open_local_invariant!(local => contents => {
        return; //~ wellformed: invariant block might exit early
    });
}

fn lingers(Tracked(shared): Tracked<&AtomicInvariant<(), u8, Anything>>) {
    open_atomic_invariant!(shared => contents => {
        step();
        step(); //~ wellformed: more than one atomic operation
        work(); //~ wellformed: non-atomic operations
    });
}

fn never_closes(Tracked(local): Tracked<&LocalInvariant<(), u8, Anything>>) {
    let Tracked(credit) = create_open_invariant_credit();
    let tracked opened = open_local(credit, local); //~ wellformed: can be opened only by
}

}
