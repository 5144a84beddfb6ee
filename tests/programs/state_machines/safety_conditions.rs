use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Locker {
    fields {
        #[sharding(bool)] pub key: bool,
        #[sharding(set)] pub names: Set<int>,
        #[sharding(persistent_option)] pub owner: Option<int>,
        #[sharding(storage_option)] pub contents: Option<int>,
    }

    transition! { cut_key() {
        add key += true; //~ verification: assertion failed
    } }

    transition! { pass_key() {
        remove key -= true;
        add key += true;
    } }

    transition! { sign(name: int) {
        add names += set { name }; //~ verification: assertion failed
    } }

    transition! { claim(name: int) {
        add owner (union)= Some(name); //~ verification: assertion failed
    } }

    transition! { empty() {
        withdraw contents -= Some(let thing); //~ verification: assertion failed
    } }

    property! { peek() {
        guard contents >= Some(1); //~ verification: assertion failed
    } }
} }
