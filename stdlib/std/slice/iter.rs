//! The iterator over a borrowed slice.
use std::iter::IteratorSpec;
use vstd::seq::Seq;
use vstd::view::View;

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verusc::covariant]
pub struct Iter<'a, T: 'a>(&'a [T]);

sequence_iterator!(['a, T] Iter['a, T], IterGhostIterator.elements, &'a T);
double_ended_sequence_iterator!(['a, T] Iter['a, T], &'a T);

#[verifier::inline]
pub open spec fn into_iter_elts<'a, T>(iter: Iter<'a, T>) -> Seq<T> { iter.elements() }
