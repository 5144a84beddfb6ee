//! `Set`, which is finite or not as the dialect says.
#[cfg(dialect = "finite_sets")]
pub(crate) mod finite;

#[cfg(dialect = "finite_sets")]
pub use self::finite::*;

#[cfg(not(dialect = "finite_sets"))]
pub use vstd::iset::{
    group_iset_lemmas as group_set_axioms,
    lemma_iset_choose_infinite as axiom_set_choose_infinite,
    lemma_iset_complement as axiom_set_complement,
    lemma_iset_difference_finite as axiom_set_difference_finite,
    lemma_iset_empty_finite as axiom_set_empty_finite,
    lemma_iset_insert_finite as axiom_set_insert_finite,
    lemma_iset_intersect_finite as axiom_set_intersect_finite,
    lemma_iset_mk_map_domain as axiom_mk_map_domain,
    lemma_iset_mk_map_index as axiom_mk_map_index,
    lemma_iset_new as axiom_set_new,
    lemma_iset_remove_finite as axiom_set_remove_finite,
    lemma_iset_union_finite as axiom_set_union_finite,
    ISet as Set,
    *,
};
