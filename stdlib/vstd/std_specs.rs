//! The specification names of `std`. Each is defined beside the item that it describes.
pub mod alloc {}
pub mod borrow {}
pub mod clone {}
pub mod control_flow {}
pub mod default {}
pub mod smart_ptrs {}

pub mod bits;

pub mod btree {
    pub use std::collections::btree_map::{
        axiom_decreases as axiom_btree_map_decreases, axiom_len as axiom_spec_btree_map_len,
        deep_view_dom as lemma_btree_map_deepview_dom, deep_view_entries as lemma_btree_map_deepview_properties,
        deep_view_values as lemma_btree_map_deepview_values, spec_len as spec_btree_map_len,
    };
    pub use std::collections::btree_set::{
        axiom_decreases as axiom_btree_set_decreases, axiom_len as axiom_spec_btree_set_len,
        spec_len as spec_btree_set_len,
    };
    pub use std::collections::keys::{group_key_axioms as group_btree_axioms, *};
}

pub mod char {
    pub use std::char::is_white_space;
}

pub mod cmp;

pub mod convert {
    pub use std::convert::fallible::{TryFromSpec, TryFromSpecImpl, TryIntoSpec, TryIntoSpecImpl};
    pub use std::convert::{FromSpec, FromSpecImpl, IntoSpec, IntoSpecImpl};
}

pub mod core {
    pub use std::ops::{IndexSpec, IndexSpecImpl};
}

pub mod fmt {
    pub use std::fmt::{fmt_req_all, DebugSpec, DebugSpecImpl, DisplaySpec, DisplaySpecImpl};
}

pub mod hash {
    pub use std::collections::hash_map::{
        axiom_decreases as axiom_hashmap_decreases, axiom_len as axiom_spec_hash_map_len,
        deep_view_dom as lemma_hashmap_deepview_dom, deep_view_entries as lemma_hashmap_deepview_properties,
        deep_view_values as lemma_hashmap_deepview_values, spec_len as spec_hash_map_len,
    };
    pub use std::collections::hash_set::{
        axiom_decreases as axiom_hashset_decreases, axiom_len as axiom_spec_hash_set_len,
        spec_len as spec_hash_set_len,
    };
    pub use std::collections::keys::{group_key_axioms as group_hash_axioms, *};
}

pub mod iter {
    pub use std::iter::range::Step as StepSpec;
    pub use std::iter::{
        DoubleEndedIteratorSpec, DoubleEndedIteratorSpecImpl, FromIteratorSpec, FromIteratorSpecImpl,
        IteratorSpec, IteratorSpecImpl,
    };
    #[cfg(dialect = "iterator_sequences")]
    pub use vstd::for_loop::{trigger_peek_implications, VerusForLoopWrapper};
}

pub mod manually_drop {
    pub use std::mem::manually_drop::axiom_manually_drop_has_resolved;
}

pub mod maybe_uninit {
    pub trait MaybeUninitAdditionalSpecFns<T> {}
}

pub mod num {
    pub use std::num::next_multiple_of;
}

pub mod ops {
    pub use std::ops::arithmetic::*;
}

pub mod option {
    pub use std::option::methods::{spec_expect, spec_ok_or};
    pub use std::option::{is_none, is_some, spec_unwrap, spec_unwrap_or};

    pub trait OptionAdditionalFns<T> {}
}

pub mod range {
    pub use std::iter::range::{RangeGhostIterator, Step as StepSpec};
    pub use std::ops::range::{spec_range_inclusive_is_empty, RangeInclusiveView};
    pub use std::ops::range_bounds::{
        bound_as_ref, slice_range_end, slice_range_start, slice_range_valid, RangeBoundsSpec, RangeBoundsSpecImpl,
    };
}

pub mod result {
    pub use std::result::{err, is_err, is_ok, ok, spec_expect, spec_unwrap, spec_unwrap_err};

    pub trait ResultAdditionalSpecFns<T, E> {}
}

pub mod slice {
    pub use std::slice::iter::into_iter_elts;
    pub use std::slice::methods::copy_within_result;
    pub use vstd::slice::group_slice_axioms;
}

pub mod vec {
    pub use std::vec::into_iter::into_iter_elts;
    pub use std::vec::{
        axiom_spec_len, axiom_vec_decreases_to_view, axiom_vec_has_resolved, axiom_vec_index_decreases,
        group_vec_axioms, spec_vec_len, vec_clone_deep_view_proof, vec_clone_trigger,
    };

    pub trait VecAdditionalSpecFns<T> {}
}

pub mod vecdeque {
    pub use std::collections::vec_deque::{
        axiom_spec_len, axiom_vec_dequeue_index_decreases, group_vec_dequeue_axioms, spec_vec_dequeue_len,
    };
}
