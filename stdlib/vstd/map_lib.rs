//! Functions and lemmas about `Map`, whose domain is finite or not as the dialect says.
#[cfg(dialect = "finite_sets")]
pub(crate) mod finite;
#[cfg(dialect = "finite_sets")]
pub(crate) mod functions;

#[cfg(dialect = "finite_sets")]
pub use self::finite::*;

#[cfg(not(dialect = "finite_sets"))]
pub use vstd::imap_lib::{
    group_imap_properties as group_map_properties,
    lemma_imap_new_domain as lemma_map_new_domain,
    lemma_imap_new_values as lemma_map_new_values,
    *,
};
