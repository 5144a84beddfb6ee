//! Functions and lemmas about `Set`, which is finite or not as the dialect says.
#[cfg(dialect = "finite_sets")]
pub(crate) mod finite;
#[cfg(dialect = "finite_sets")]
pub(crate) mod functions;
pub(crate) mod ranges;

#[cfg(dialect = "finite_sets")]
pub use self::{finite::*, functions::*};
pub use self::ranges::{full_set_properties, range_set_properties, FiniteFull, FiniteRange};

#[cfg(not(dialect = "finite_sets"))]
pub use vstd::iset_lib::{
    group_iset_lib_default as group_set_lib_default,
    lemma_iset_insert_finite_iff as lemma_set_insert_finite_iff,
    lemma_iset_remove_finite_iff as lemma_set_remove_finite_iff,
    lemma_iset_subset_finite as lemma_set_subset_finite,
    lemma_iset_union_finite_iff as lemma_set_union_finite_iff,
    lemma_iset_union_finite_implies_sets_finite as lemma_set_union_finite_implies_sets_finite,
    lemma_set_disjoint_iff_empty_intersection as lemma_disjoint_iff_empty_intersection,
    lemma_set_is_empty as axiom_is_empty,
    lemma_set_is_empty_len0 as axiom_is_empty_len0,
    *,
};
