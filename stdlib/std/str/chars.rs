//! The iterator over the characters of a `str`.
use std::iter::IteratorSpec;
use vstd::seq::Seq;
use vstd::view::View;

#[verifier::external_body]
pub struct Chars<'a>(&'a str);

sequence_iterator!(['a] Chars['a], CharsGhostIterator.chars, char);
double_ended_sequence_iterator!(['a] Chars['a], char);
