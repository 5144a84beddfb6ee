//! Time, of which nothing is specified.
#[verifier::external_body]
pub struct Duration(u128);

impl Clone for Duration {
    fn clone(&self) -> Self returns *self;
}

impl Copy for Duration {}

#[verifier::external]
impl Duration {
    pub fn new(seconds: u64, nanoseconds: u32) -> Self;
    pub fn from_secs(count: u64) -> Self;
    pub fn from_millis(count: u64) -> Self;
    pub fn from_micros(count: u64) -> Self;
    pub fn from_nanos(count: u64) -> Self;
    pub fn as_secs(&self) -> u64;
    pub fn as_millis(&self) -> u128;
    pub fn as_micros(&self) -> u128;
    pub fn as_nanos(&self) -> u128;
}

#[verifier::external]
pub struct SystemTime(Duration);

#[verifier::external]
impl SystemTime {
    pub fn now() -> Self;
}

#[verifier::external]
pub struct Instant(Duration);

#[verifier::external]
impl Instant {
    pub fn now() -> Self;
    pub fn elapsed(&self) -> Duration;
    pub fn duration_since(&self, earlier: Self) -> Duration;
}
