//! Verus's library: mathematical collections, lemmas, and the specification names of `std`.
pub mod array;
pub mod for_loop;
pub mod math;
pub mod modes;
pub mod pervasive;
pub mod prelude;
pub mod seq;
pub mod slice;
pub mod view;
