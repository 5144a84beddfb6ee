//! The specification names of `std`. Each is defined beside the item that it describes.
pub mod alloc {}
pub mod borrow {}
pub mod clone {}
pub mod control_flow {
    pub use vstd::group_vstd_default as group_control_flow_axioms;
}
pub mod default {}
pub mod smart_ptrs {}

pub mod bits;

pub mod btree;

pub mod char {
    pub use std::char::is_white_space;
}

pub mod cmp;

pub mod convert {
    pub use std::convert::fallible::{TryFromSpec, TryFromSpecImpl, TryIntoSpec, TryIntoSpecImpl};
    pub use std::convert::{FromSpec, FromSpecImpl, IntoSpec, IntoSpecImpl};
}

pub mod core {
    pub use std::iter::iter_into_iter_spec;
    pub use std::ops::{IndexSpec, IndexSpecImpl};
}

pub mod fmt {
    pub use std::fmt::{
        axiom_fmt_req_all_debug, axiom_fmt_req_all_display, axiom_fmt_req_all_ref, fmt_req_all,
        DebugSpec, DebugSpecImpl, DisplaySpec, DisplaySpecImpl,
    };
    pub use vstd::group_vstd_default as group_fmt_axioms;
}

pub mod hash;

pub mod iter;

pub mod manually_drop {
    pub use std::mem::manually_drop::axiom_manually_drop_has_resolved;
    pub use vstd::group_vstd_default as group_manually_drop_axioms;
}

pub mod maybe_uninit {
    pub trait MaybeUninitAdditionalSpecFns<T> {}
}

pub mod nonzero {
    pub use std::num::nonzero::axiom_nonzero_view_injective;
    pub use vstd::group_vstd_default as group_nonzero_axioms;
}

pub mod num {
    pub use std::num::next_multiple_of;
}

pub mod ops {
    pub use std::float::{add_ensures, div_ensures, mul_ensures, neg_ensures, sub_ensures};
    pub use std::ops::arithmetic::*;
}

pub mod option;

pub mod range {
    pub use std::iter::range::RangeGhostIterator;
    pub use super::step::StepSpec;
    pub use std::ops::range::{spec_range_inclusive_is_empty, RangeInclusiveView};
    pub use std::ops::range_bounds::{
        bound_as_ref, slice_range_end, slice_range_start, slice_range_valid, RangeBoundsSpec,
        RangeBoundsSpecImpl,
    };
    pub use vstd::std_specs::iter::group_iter_axioms as group_range_axioms;
}

pub mod result {
    pub use std::result::{err, is_err, is_ok, ok, spec_expect, spec_unwrap, spec_unwrap_err};

    pub trait ResultAdditionalSpecFns<T, E> {}
}

pub mod slice {
    pub use std::slice::iter::into_iter_elts;
    pub use std::slice::methods::{
        axiom_slice_get as axiom_slice_get_range,
        axiom_slice_get as axiom_slice_get_range_from,
        axiom_slice_get as axiom_slice_get_range_full,
        axiom_slice_get as axiom_slice_get_range_inclusive,
        axiom_slice_get as axiom_slice_get_range_to,
        axiom_slice_get as axiom_slice_get_range_to_inclusive,
        copy_within_result,
    };
    pub use vstd::slice::group_slice_axioms;
}

mod step;

pub mod vec;

pub mod vecdeque {
    pub use std::collections::vec_deque::{
        axiom_spec_len, axiom_vec_dequeue_index_decreases, group_vec_dequeue_axioms, into_iter_elts,
        spec_vec_dequeue_len,
    };

    pub trait VecDequeAdditionalSpecFns<T> {}
}
