//! Output, which verified code can use only after giving it a specification.
#[verifier::external]
pub fn _print(text: std::fmt::Arguments<'_>);

#[verifier::external]
pub fn _eprint(text: std::fmt::Arguments<'_>);
