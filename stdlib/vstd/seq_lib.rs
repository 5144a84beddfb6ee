//! Functions and lemmas about sequences. Those that are methods are found without naming a module.
pub(crate) mod conversions;
pub(crate) mod counting;
pub(crate) mod eager;
pub(crate) mod filtering;
pub(crate) mod folding;
pub(crate) mod functions;
pub(crate) mod multisets;
pub(crate) mod order;
pub(crate) mod properties;
pub(crate) mod slicing;

pub use self::conversions::seq_to_set_is_finite;
pub use self::counting::{
    group_to_multiset_ensures, lemma_multiset_commutative, lemma_seq_union_to_multiset_commutative,
    seq_to_set_distributes_over_add, to_multiset_build, to_multiset_contains, to_multiset_insert,
    to_multiset_len, to_multiset_remove, to_multiset_update,
};
pub use self::filtering::{lemma_exactly_one_view, lemma_filter_view_commute};
pub use self::folding::{
    commutative_foldl, commutative_foldr, lemma_flatten_alt_concat, lemma_flatten_concat,
    lemma_fold_left_permutation, lemma_fold_right_permutation,
};
pub use self::functions::{group_filter_ensures, group_seq_lib_default};
pub use self::order::{lemma_max_of_concat, lemma_min_of_concat, lemma_sorted_unique};
pub use self::properties::{
    group_seq_properties, lemma_append_last, lemma_concat_associative, lemma_no_dup_in_concat,
    lemma_seq_append_take_skip, lemma_seq_concat_contains_all_elements, lemma_seq_contains,
    lemma_seq_contains_after_push, lemma_seq_empty_contains_nothing, lemma_seq_empty_equality,
    lemma_seq_properties, lemma_seq_skip_build_commut, lemma_seq_skip_contains,
        lemma_seq_skip_index,
    lemma_seq_skip_index2, lemma_seq_skip_len, lemma_seq_skip_nothing, lemma_seq_skip_of_skip,
    lemma_seq_skip_update_commut1, lemma_seq_skip_update_commut2, lemma_seq_subrange_elements,
    lemma_seq_take_contains, lemma_seq_take_index, lemma_seq_take_len, lemma_seq_take_nothing,
    lemma_seq_take_update_commut1, lemma_seq_take_update_commut2, lemma_update_is_remove_insert,
    subrange_of_matching_take,
};
