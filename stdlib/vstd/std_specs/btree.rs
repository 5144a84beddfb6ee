//! The specification names of `BTreeMap` and `BTreeSet`.
pub use std::collections::btree_map::{
    axiom_decreases as axiom_btree_map_decreases,
    axiom_deep_view_borrow as axiom_btree_map_deepview_borrow,
    axiom_len as axiom_spec_btree_map_len,
    deep_view_dom as lemma_btree_map_deepview_dom,
    deep_view_entries as lemma_btree_map_deepview_properties,
    deep_view_of as btree_map_deep_view_impl,
    deep_view_values as lemma_btree_map_deepview_values,
    spec_len as spec_btree_map_len,
};
pub use std::collections::btree_set::{
    axiom_decreases as axiom_btree_set_decreases,
    axiom_len as axiom_spec_btree_set_len,
    spec_len as spec_btree_set_len,
};
pub use std::collections::keys::{group_key_axioms as group_btree_axioms, *};

keyed_names!(btree_map btree_set into_iter_btree_keys);

/// `spec_index` is an inherent method; this name is for programs that import it.
pub trait BTreeMapAdditionalSpecFns<K, V> {}
