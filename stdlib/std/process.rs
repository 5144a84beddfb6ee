//! Ending the program, which verified code can do only after giving it a specification.
#[verifier::external]
pub fn abort() -> !;

#[verifier::external]
pub fn exit(status: i32) -> !;
