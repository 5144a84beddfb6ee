//! The methods of `char`.
pub const MAX: char = '\u{10ffff}';

/// Unicode's property `White_Space`.
pub open spec fn is_white_space(c: char) -> bool {
    ||| '\t' <= c <= '\r' || c == ' ' || c == '\u{85}' || c == '\u{a0}' || c == '\u{1680}'
    ||| '\u{2000}' <= c <= '\u{200a}' || '\u{2028}' <= c <= '\u{2029}'
    ||| c == '\u{202f}' || c == '\u{205f}' || c == '\u{3000}'
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = MAX;
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

    #[verifier::allow_in_spec]
    pub const fn len_utf8(self) -> usize
        returns vstd::utf8::encode_scalar(self as u32).len() as usize;

    #[verifier::when_used_as_spec(is_white_space)]
    pub fn is_whitespace(self) -> bool returns is_white_space(self);
}

ascii_methods!(char);

#[verifier::external]
impl char {
    pub fn from_u32(code: u32) -> Option<char>;
    pub fn from_digit(digit: u32, radix: u32) -> Option<char>;
    pub fn to_digit(self, radix: u32) -> Option<u32>;
    pub fn is_digit(self, radix: u32) -> bool;
    pub fn is_alphabetic(self) -> bool;
    pub fn is_alphanumeric(self) -> bool;
    pub fn is_numeric(self) -> bool;
    pub fn is_lowercase(self) -> bool;
    pub fn is_uppercase(self) -> bool;
    pub fn is_control(self) -> bool;
    pub fn len_utf16(self) -> usize;
}

#[verifier::external]
pub fn from_u32(code: u32) -> Option<char>;

#[verifier::external]
pub fn from_digit(digit: u32, radix: u32) -> Option<char>;
