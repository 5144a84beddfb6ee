//! Owned text, seen as a sequence of characters.
use std::fmt::Display;
use std::ops::Deref;
use vstd::seq::Seq;
use vstd::view::{DeepView, View};

pub use std::str::unspecified::FromUtf8Error;

#[verifier::external_body]
#[verifier::ext_equal]
#[verusc::methods_in(std::str::unspecified)]
pub struct String(Vec<u8>);

impl View for String {
    type V = Seq<char>;

    uninterp spec fn view(&self) -> Seq<char>;
}

impl DeepView for String {
    type V = Seq<char>;

    open spec fn deep_view(&self) -> Seq<char> { self@ }
}

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_string_ext_equal(a: String, b: String)
    ensures #[trigger] (a =~= b) == (a@ =~= b@);

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_string_ext_equal_deep(a: String, b: String)
    ensures #[trigger] (a =~~= b) == (a@ =~= b@);

pub open spec fn string_is_ascii(text: &String) -> bool { vstd::utf8::is_ascii_chars(text@) }

impl String {
    pub const fn new() -> (text: Self) ensures text@ == Seq::<char>::empty();

    pub fn from_str(source: &str) -> (text: Self) ensures text@ == source@;

    pub fn as_str(&self) -> (text: &str) ensures text@ == self@;

    #[verifier::allow_in_spec]
    pub fn is_empty(&self) -> bool returns self@.len() == 0;

    #[verifier::when_used_as_spec(string_is_ascii)]
    pub fn is_ascii(&self) -> bool returns string_is_ascii(self);

    pub fn clear(&mut self) ensures final(self)@ == Seq::<char>::empty();

    pub fn push(&mut self, last: char) ensures final(self)@ == old(self)@.push(last);

    pub fn push_str(&mut self, more: &str) ensures final(self)@ == old(self)@ + more@;

    pub fn append(&mut self, more: &str)
        ensures
            final(self)@ == old(self)@ + more@,
            final(self).is_ascii() == (old(self).is_ascii() && more.is_ascii());

    pub fn concat(self, more: &str) -> (text: Self)
        ensures text@ == self@ + more@, text.is_ascii() == (self.is_ascii() && more.is_ascii());

    pub fn pop(&mut self) -> (last: Option<char>)
        ensures
            if old(self)@.len() == 0 {
                last is None && final(self)@ == old(self)@
            } else {
                last == Some(old(self)@.last()) && final(self)@ == old(self)@.drop_last()
            };
}

impl Deref for String {
    type Target = str;

    fn deref(&self) -> (text: &str) ensures text@ == self@;
}

impl Clone for String {
    fn clone(&self) -> Self returns *self;
}

impl Default for String {
    fn default() -> (text: Self) ensures text@ == Seq::<char>::empty();
}

impl<'a> From<&'a str> for String {
    fn from(source: &'a str) -> (text: Self) ensures text@ == source@;
}

impl PartialEq for String {
    fn eq(&self, other: &Self) -> bool;

    open spec fn obeys_eq_spec() -> bool { true }
    open spec fn eq_spec(&self, other: &Self) -> bool { self@ == other@ }
}

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering>;
}

impl Ord for String {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering;
}

/// What is known of the text that a value is displayed as.
pub uninterp spec fn to_string_from_display_ensures<T: ?Sized + Display>(
    value: &T,
    text: String,
) -> bool;

#[verusc::default_broadcast]
pub broadcast axiom fn to_string_from_display_ensures_for_str(value: &str, text: String)
    ensures #[trigger] to_string_from_display_ensures::<str>(value, text) == (text@ == value@);

#[verusc::default_broadcast]
pub broadcast axiom fn to_string_from_display_ensures_for_string(value: &String, text: String)
    ensures #[trigger] to_string_from_display_ensures::<String>(value, text) == (text@ == value@);

pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: ?Sized + Display> ToString for T {
    fn to_string(&self) -> (text: String) ensures to_string_from_display_ensures::<T>(self, text);
}
