//! The iterator that takes a vector apart.
use std::alloc::{Allocator, Global};

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verifier::reject_recursive_types(A)]
#[verusc::covariant]
pub struct IntoIter<T, A: Allocator = Global>(T, A);

sequence_iterator!([T, A: Allocator] IntoIter[T, A], IntoIterGhostIterator.elements: T, |e| -> T { e });
double_ended_sequence_iterator!([T, A: Allocator] IntoIter[T, A], T);
