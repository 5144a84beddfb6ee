//! The specification names of `std::iter`.
use std::iter::Rev;

pub use super::step::StepSpec;
pub use std::iter::{
    axiom_from_iterator_ensures, into_iter_remaining, iter_into_iter_spec, DoubleEndedIteratorSpec,
    DoubleEndedIteratorSpecImpl, FromIteratorSpec, FromIteratorSpecImpl, IteratorSpec,
    IteratorSpecImpl,
};
#[cfg(dialect = "iterator_sequences")]
pub use vstd::for_loop::{trigger_peek_implications, VerusForLoopWrapper};

#[verifier::inline]
pub open spec fn rev_iter<I>(reversed: Rev<I>) -> I { reversed.inner() }

#[verifier::inline]
pub open spec fn rev_post<I>(iter: I, reversed: Rev<I>) -> bool { reversed.inner() == iter }

/// Iterators are described by their definitions, so there is nothing for this group to add.
pub broadcast group group_iter_axioms {}
