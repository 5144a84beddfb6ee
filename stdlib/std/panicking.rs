//! What `panic!` and its relatives call. Verified code never reaches it.
pub const fn panic(message: &'static str) -> !
    requires false,
    opens_invariants none
    no_unwind;

pub const fn has_debug_assertions() -> bool
    opens_invariants none
    no_unwind;
