use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Safe {
    fields {
        #[sharding(option)] pub receipt: Option<int>,
        #[sharding(storage_option)] pub contents: Option<int>,
    }

    property! { look(value: int) {
        have receipt >= Some(value);
        guard contents >= Some(value);
    } }

    transition! { open(value: int) {
        remove receipt -= Some(value);
        withdraw contents -= Some(value);
    } }
} }

verus! {

proof fn keep(tracked value: &int) {}

proof fn looks_after_opening(tracked safe: Safe::Instance, tracked receipt: Safe::receipt) {
    let tracked seen = safe.look(1, &receipt);
    safe.open(1, receipt); //~ ownership: E0505
    keep(seen);
}

}
