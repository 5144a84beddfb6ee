//! The library of the Verus paper, for `--dialect paper`. Its collections are those of `vstd`.
pub mod cell;
pub mod pervasive;
pub mod prelude;
pub mod ptr;
