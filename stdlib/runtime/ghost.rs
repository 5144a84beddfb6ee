//! What is left of every ghost value.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ghost;

/// `Ghost`, in a form that counts as a use of the generic parameters in `T`.
pub type GhostOf<T> = <T as Erased>::Left;

pub trait Erased {
    type Left;
}

impl<T> Erased for T {
    type Left = Ghost;
}
