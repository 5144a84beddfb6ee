//! The iterator over a borrowed slice.
#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verusc::covariant]
pub struct Iter<'a, T: 'a>(&'a [T]);

sequence_iterator!(['a, T] Iter['a, T], IterGhostIterator.elements: T, |e| -> &'a T { &e });
double_ended_sequence_iterator!(['a, T] Iter['a, T], &'a T);
