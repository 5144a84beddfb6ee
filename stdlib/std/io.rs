//! Output and its errors, which verified code can use only after giving them a specification.
pub type Result<T> = std::result::Result<T, Error>;

#[verifier::external]
pub struct Error(u8);

#[verifier::external]
pub fn _print(text: std::fmt::Arguments<'_>);

#[verifier::external]
pub fn _eprint(text: std::fmt::Arguments<'_>);
