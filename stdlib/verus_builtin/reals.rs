//! The methods of `real`.
impl real {
    /// The greatest integer that is not above it.
    #[verifier::inline]
    pub open spec fn floor(self) -> int { self as int }
}
