/// The methods that `char` and `u8` share, none of which the library gives a contract.
macro_rules! ascii_methods {
    ($t:ty) => {
        #[verifier::external]
        impl $t {
            pub fn is_ascii(&self) -> bool;
            pub fn is_ascii_alphabetic(&self) -> bool;
            pub fn is_ascii_alphanumeric(&self) -> bool;
            pub fn is_ascii_digit(&self) -> bool;
            pub fn is_ascii_hexdigit(&self) -> bool;
            pub fn is_ascii_lowercase(&self) -> bool;
            pub fn is_ascii_uppercase(&self) -> bool;
            pub fn is_ascii_punctuation(&self) -> bool;
            pub fn is_ascii_graphic(&self) -> bool;
            pub fn is_ascii_whitespace(&self) -> bool;
            pub fn is_ascii_control(&self) -> bool;
            pub fn to_ascii_lowercase(&self) -> Self;
            pub fn to_ascii_uppercase(&self) -> Self;
            pub fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
        }
    };
}
