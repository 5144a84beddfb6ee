// A token stands for ownership, so no impl may make it `Copy`.
use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Lock {
    fields { #[sharding(bool)] pub key: bool }
    init! { start() { init key = true; } }
} }

verus! {
impl Clone for Lock::key {
    #[verifier::external_body]
    fn clone(&self) -> Self { unimplemented!() }
}

impl Copy for Lock::key {} //~ type: Copy
}
