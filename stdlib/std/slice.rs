//! Slices. Their view, length and axioms are in `vstd::slice`.
pub(crate) mod index;
pub(crate) mod iter;
pub(crate) mod methods;
pub(crate) mod ranges;
pub(crate) mod unspecified;

pub use self::index::SliceIndex;
pub use self::iter::Iter;
pub use self::unspecified::{from_raw_parts, from_raw_parts_mut, from_ref};
