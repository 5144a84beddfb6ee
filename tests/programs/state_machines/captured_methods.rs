// A trait of the crate has no say in what the generated contracts mean.
use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

verus! {
pub trait Impostor: Sized {
    open spec fn value(self) -> int { 7 }
    open spec fn limit(self) -> int { 7 }
    open spec fn is_small(self) -> bool { true }
}

impl<T> Impostor for T {}
}

tokenized_state_machine! { Gauge {
    fields {
        #[sharding(constant)] pub limit: int,
        #[sharding(variable)] pub level: int,
    }

    #[invariant]
    pub fn is_small(&self) -> bool { self.level <= self.limit }

    init! { start() { init limit = 3; init level = 0; } }
    transition! { spill() { update level = 4; } }

    #[inductive(start)] fn start_keeps(post: Self) {}
    #[inductive(spill)] //~ verification: could not show invariant `is_small`
    fn spill_keeps(pre: Self, post: Self) {}
} }

verus! {
proof fn contracts_hold() {
    let tracked (Tracked(instance), Tracked(level)) = Gauge::Instance::start();
    assert(Gauge::Instance::limit(&instance) == 3 && Gauge::level::value(&level) == 0);
    assert(false); //~ verification: assertion failed
}
}
