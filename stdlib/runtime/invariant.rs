use crate::vstd::ghost::Ghost;

pub fn create_open_invariant_credit() -> Ghost {
    Ghost
}

pub fn spend_open_invariant_credit(_: Ghost) {}
