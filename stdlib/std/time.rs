//! Time, of which nothing is specified.
#[verifier::external_body]
pub struct Duration(u128);

impl Clone for Duration {
    fn clone(&self) -> Self returns *self;
}

impl Copy for Duration {}

impl Duration {
    #[verifier::external]
    pub const fn from_millis(milliseconds: u64) -> Duration;
}

#[verifier::external]
pub struct SystemTime(Duration);
