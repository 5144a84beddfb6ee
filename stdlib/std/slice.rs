//! Slices. Their view, length and axioms are in `vstd::slice`.
pub(crate) mod index;
pub(crate) mod iter;
pub(crate) mod methods;
pub(crate) mod ranges;

pub use self::index::SliceIndex;
pub use self::iter::Iter;
