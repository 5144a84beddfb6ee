//! The iterator that takes a vector apart.
use std::alloc::{Allocator, Global};
use std::iter::IteratorSpec;
use vstd::seq::Seq;
use vstd::view::View;

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verifier::reject_recursive_types_in_ground_variants(A)]
#[verusc::covariant]
pub struct IntoIter<T, A: Allocator = Global>(T, A);

sequence_iterator!([T, A: Allocator] IntoIter[T, A], IntoIterGhostIterator.elements, T);
double_ended_sequence_iterator!([T, A: Allocator] IntoIter[T, A], T);

#[verifier::inline]
pub open spec fn into_iter_elts<T, A: Allocator>(iter: IntoIter<T, A>) -> Seq<T> { iter.elements() }
