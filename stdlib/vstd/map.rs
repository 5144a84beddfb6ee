//! `Map`, whose domain is finite or not as the dialect says.
#[cfg(dialect = "finite_sets")]
pub(crate) mod finite;

#[cfg(dialect = "finite_sets")]
pub use self::finite::*;

#[cfg(not(dialect = "finite_sets"))]
pub use vstd::imap::{
    axiom_map_index_decreases as axiom_map_index_decreases_finite,
    axiom_map_index_decreases as axiom_map_index_decreases_infinite,
    IMap as Map,
    *,
};
