// What would let a machine's proofs and the contracts that rest on them mean different things.
use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

macro_rules! reads_state {
    (pre . level) => { true };
    ($($other:tt)*) => { false };
}

macro_rules! leave {
    () => { if true { return false; } }; //~ wellformed: cannot `return`
}

macro_rules! own {
    () => { Self::is_ready() }; //~ wellformed: cannot name `Self`
}

verus_state_machines_macros::state_machine! { Early {
    fields { pub level: int }
    transition! { stop() { update level = { leave!(); 1 }; } }
    transition! { wait() { require own!(); } }
} }

tokenized_state_machine! { Nosy {
    fields { #[sharding(variable)] pub level: int }
    property! { differ() {
        assert reads_state!(pre.level); //~ wellformed: cannot be passed to a macro
    } }
} }

tokenized_state_machine! { Unproved {
    fields { #[sharding(variable)] pub level: int }
    #[invariant] pub fn impossible(&self) -> bool { false }
    init! { start() { init level = 0; } } //~ wellformed: missing inductiveness proof
    #[cfg(any())] #[inductive(start)] fn start_keeps(post: Self) {}
    proof fn start_keeps(post: Self) {}
} }

tokenized_state_machine! {
    #[derive(Default)] //~ wellformed: cannot derive
    Forged { fields { #[sharding(variable)] pub level: int } }
}
