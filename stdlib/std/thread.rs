//! Threads, of which nothing is specified. `vstd::thread` has ones to reason about.
use std::time::Duration;

#[verifier::external]
pub struct ThreadId(u64);

#[verifier::external]
pub fn yield_now();

#[verifier::external]
pub fn sleep(time: Duration);

#[verifier::external]
pub fn panicking() -> bool;
