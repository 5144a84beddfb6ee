// An open invariant may be false, so nothing else may open it, take it apart or unwind past it.
use vstd::prelude::*;

verus! {

use vstd::invariant::*;

struct Even;

impl InvariantPredicate<(), u8> for Even {
    closed spec fn inv(k: (), v: u8) -> bool { v % 2 == 0 }
}

fn may_open() no_unwind {}

fn may_unwind() opens_invariants none {}

fn twice(Tracked(local): Tracked<&LocalInvariant<(), u8, Even>>) {
    open_local_invariant!(local => outer => {
        open_local_invariant!(local => inner => {}); //~ verification: namespace is in the mask
    });
}

fn taken_apart(Tracked(shared): Tracked<AtomicInvariant<(), u8, Even>>) {
    open_atomic_invariant!(&shared => contents => {
        proof { shared.into_inner(); } //~ verification: callee may open invariants
    });
}

fn through_call(Tracked(local): Tracked<&LocalInvariant<(), u8, Even>>) {
    open_local_invariant!(local => contents => {
        may_open(); //~ verification: callee may open invariants
    });
}

fn unwinding(Tracked(local): Tracked<&LocalInvariant<(), u8, Even>>) {
    open_local_invariant!(local => contents => {
        may_unwind(); //~ verification: will not unwind
    });
}

fn broken(Tracked(local): Tracked<&LocalInvariant<(), u8, Even>>) {
    open_local_invariant!(local => contents => { proof { contents = 1; } }); //~ verification: holds at end
}

}
