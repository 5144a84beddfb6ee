// The crate's style of postconditions does not reach the generated contracts.
#![verifier::deprecated_postcondition_mut_ref_style(true)]
use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Counter {
    fields { #[sharding(variable)] pub total: nat }
    init! { start() { init total = 0; } }
    transition! { bump() { update total = pre.total + 1; } }
} }

verus! {
proof fn count() {
    let tracked (Tracked(instance), Tracked(mut total)) = Counter::Instance::start();
    instance.bump(&mut total);
    assert(total.value() == 1);
    assert(total.value() == 0); //~ verification: assertion failed
}
}
