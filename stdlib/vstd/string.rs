//! Text as a sequence of characters.
use vstd::seq::Seq;
use vstd::utf8::is_ascii_chars;

pub use std::string::{
    string_is_ascii, to_string_from_display_ensures, to_string_from_display_ensures_for_str,
};
pub use vstd::view::View;

pub uninterp spec fn str_view(text: &str) -> Seq<char>;

pub open spec fn is_ascii(text: &str) -> bool { is_ascii_chars(text@) }

pub broadcast proof fn is_ascii_spec_bytes(text: &str)
    ensures
        #[trigger] is_ascii(text) ==>
            #[trigger] text.spec_bytes() == Seq::new(text@.len(), |i: int| text@[i] as u8),
{
    broadcast use vstd::utf8::is_ascii_chars_encode_utf8;
}

pub broadcast proof fn is_ascii_concat(whole: &str, left: &str, right: &str)
    requires whole@ =~= left@ + right@,
    ensures
        #![trigger left@ + right@, is_ascii(whole), is_ascii(left), is_ascii(right)]
        is_ascii(whole) == (is_ascii(left) && is_ascii(right)),
{
    vstd::utf8::is_ascii_chars_concat(whole@, left@, right@);
}

#[verusc::default_broadcast]
pub broadcast group group_string_axioms {
    is_ascii_spec_bytes,
    is_ascii_concat,
}

#[verifier::inline]
pub open spec fn into_iter_elts<'a>(iter: std::str::Chars<'a>) -> Seq<char> { iter.elements() }

/// The older name of `&str`.
pub type StrSlice<'a> = &'a str;

#[verifier::allow_in_spec]
pub const fn new_strlit<'a>(text: &'a str) -> &'a str returns text;

// The methods of these are inherent; the names are for programs that import them.
pub trait StrSliceExecFns {}
pub trait StringExecFns {}
pub trait StringExecFnsIsAscii {}
pub trait StringSliceAdditionalSpecFns {}
