use vstd::prelude::*;

verus! {
fn missing() {
    format!("{absent}"); //~ resolve: absent
    format!("{:.digits$}", 1u8); //~ resolve: digits
}
}
