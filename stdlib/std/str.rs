//! The methods of `str`.
use vstd::seq::Seq;
use vstd::string::is_ascii;
use vstd::utf8::{encode_utf8, is_char_boundary, valid_utf8};
use vstd::view::View;

pub(crate) mod chars;
pub(crate) mod unspecified;

pub use self::chars::Chars;
pub use self::unspecified::{from_utf8, Utf8Error};

pub unsafe fn from_utf8_unchecked(bytes: &[u8]) -> (text: &str)
    requires valid_utf8(bytes@),
    ensures text.spec_bytes() == bytes@;

impl str {
    pub open spec fn spec_bytes(&self) -> Seq<u8> { encode_utf8(self@) }

    #[verifier::when_used_as_spec(self::is_ascii)]
    pub const fn is_ascii(&self) -> bool returns is_ascii(self);

    /// The number of bytes.
    #[verifier::allow_in_spec]
    pub const fn len(&self) -> usize returns self.spec_bytes().len() as usize;

    #[verifier::allow_in_spec]
    pub const fn is_empty(&self) -> bool returns self@.len() == 0;

    #[verifier::allow_in_spec]
    pub fn is_char_boundary(&self, i: usize) -> bool
        returns is_char_boundary(self.spec_bytes(), i as int);

    pub const fn as_bytes(&self) -> (bytes: &[u8]) ensures bytes@ == self.spec_bytes();

    pub fn as_bytes_vec(&self) -> (bytes: Vec<u8>) ensures bytes@ == self.spec_bytes();

    pub fn chars<'a>(&'a self) -> (iter: Chars<'a>) ensures iter.yields(self@);

    pub fn split_at(&self, middle: usize) -> (halves: (&str, &str))
        requires is_char_boundary(self.spec_bytes(), middle as int),
        ensures
            halves.0.spec_bytes() == self.spec_bytes().take(middle as int),
            halves.1.spec_bytes() == self.spec_bytes().skip(middle as int);

    pub unsafe fn from_utf8_unchecked(bytes: &[u8]) -> (text: &str)
        requires valid_utf8(bytes@),
        ensures text.spec_bytes() == bytes@;

    /// The number of characters.
    pub fn unicode_len(&self) -> (len: usize) ensures len == self@.len();

    pub fn get_char(&self, i: usize) -> char
        requires i < self@.len(),
        returns self@[i as int];

    pub fn get_ascii(&self, i: usize) -> u8
        requires self.is_ascii(), i < self@.len(),
        returns self@[i as int] as u8;

    pub fn substring_char<'a>(&'a self, start: usize, end: usize) -> (part: &'a str)
        requires start <= end <= self@.len(),
        ensures part@ == self@.subrange(start as int, end as int);

    pub fn substring_ascii<'a>(&'a self, start: usize, end: usize) -> (part: &'a str)
        requires self.is_ascii(), start <= end <= self@.len(),
        ensures part@ == self@.subrange(start as int, end as int), part.is_ascii();
}
