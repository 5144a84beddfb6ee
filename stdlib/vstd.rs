//! Verus's library: mathematical collections, lemmas, and the specification names of `std`.
pub mod arithmetic;
pub mod array;
pub mod bits;
pub mod bytes;
pub mod calc_macro;
pub mod compute;
pub mod for_loop;
pub mod hash_map;
pub mod hash_set;
pub mod imap;
pub mod imap_lib;
pub mod invariant;
pub mod iset;
pub mod iset_lib;
pub mod laws_cmp;
pub mod laws_eq;
pub mod layout;
pub mod map;
pub mod map_lib;
pub mod math;
pub mod modes;
pub mod multiset;
pub mod multiset_lib;
pub mod pervasive;
pub mod predicate;
pub mod prelude;
pub mod relations;
pub mod seq;
pub mod seq_lib;
pub mod set;
pub mod set_lib;
pub mod slice;
pub mod std_specs;
pub mod string;
pub mod utf8;
pub mod view;
pub mod wrapping;

/// Every default fact is in scope already, so there is nothing left for this group to add.
pub broadcast group group_vstd_default {}
