// Invariants with different namespaces can be open together, and are closed in order.
use vstd::prelude::*;

verus! {

use vstd::invariant::*;

struct Even;

impl InvariantPredicate<(), u8> for Even {
    closed spec fn inv(k: (), v: u8) -> bool { v % 2 == 0 }
}

#[verifier::atomic]
fn step() opens_invariants none no_unwind {}

fn exchange(
    Tracked(local): Tracked<&LocalInvariant<(), u8, Even>>,
    Tracked(shared): Tracked<&AtomicInvariant<(), u8, Even>>,
)
    requires local.namespace() != shared.namespace(),
    opens_invariants [local.namespace(), shared.namespace()]
{
    open_local_invariant!(local => mine => {
        open_atomic_invariant!(shared => theirs => {
            step();
            proof { mine = theirs; }
        });
        step();
    });
}

}
