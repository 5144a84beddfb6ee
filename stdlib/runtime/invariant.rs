use crate::vstd::ghost::Ghost;

pub fn create_open_invariant_credit() -> Ghost {
    Ghost
}
