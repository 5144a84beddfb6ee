//! The methods of `str` and `String` that have no contract until a program gives them one.
#[verifier::external]
pub struct Utf8Error(usize);

#[verifier::external]
pub struct FromUtf8Error(Vec<u8>);

#[verifier::external]
pub fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error>;

#[verifier::external]
impl str {
    pub fn as_ptr(&self) -> *const u8;
    pub fn trim(&self) -> &str;
    pub fn trim_start(&self) -> &str;
    pub fn trim_end(&self) -> &str;
    pub fn to_lowercase(&self) -> String;
    pub fn to_uppercase(&self) -> String;
    pub fn to_ascii_lowercase(&self) -> String;
    pub fn to_ascii_uppercase(&self) -> String;
    pub fn eq_ignore_ascii_case(&self, other: &str) -> bool;
    pub fn repeat(&self, count: usize) -> String;
}

#[verifier::external]
impl String {
    pub fn with_capacity(capacity: usize) -> Self;
    pub fn from_utf8(bytes: Vec<u8>) -> Result<Self, FromUtf8Error>;
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> Self;
    pub fn into_bytes(self) -> Vec<u8>;
    pub fn as_bytes(&self) -> &[u8];
    pub fn len(&self) -> usize;
    pub fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
    pub fn truncate(&mut self, len: usize);
    pub fn remove(&mut self, at: usize) -> char;
    pub fn insert(&mut self, at: usize, added: char);
    pub fn insert_str(&mut self, at: usize, added: &str);
    pub fn split_off(&mut self, at: usize) -> Self;
}
