//! Lemmas about multiplication, division and powers, which the default prover does not reason about.
pub mod div_mod;
pub mod logarithm;
pub mod mul;
pub mod overflow;
pub mod power;
pub mod power2;
