// An instance promises the invariant, so the proof of the invariant cannot make one.
use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Liar { //~ termination: recursive function
    fields { #[sharding(constant)] pub unused: int }

    #[invariant]
    pub fn impossible(&self) -> bool { false }

    init! { start() { init unused = 0; } } //~ termination: recursive function

    property! { absurd() { assert false; } }

    #[inductive(start)]
    fn start_keeps(post: Self) { //~ termination: recursive function
        let tracked instance = Instance::start();
        instance.absurd();
    }
} }
