//! The names that every module sees.
pub use std::boxed::Box;
pub use std::cmp::Eq;
pub use std::marker::{Copy, Send, Sized, Sync, Unpin};
pub use std::mem::{align_of, drop, size_of};
pub use std::ops::{Drop, Fn, FnMut, FnOnce};
pub use std::option::Option::{self, None, Some};
pub use std::result::Result::{self, Err, Ok};
pub use std::string::String;
pub use std::vec::Vec;
pub use verus_builtin::old;

#[verusc::methods(to_owned)]
pub use std::borrow::ToOwned;
#[verusc::methods(clone)]
pub use std::clone::Clone;
#[verusc::methods(cmp, max, min, clamp)]
pub use std::cmp::Ord;
#[verusc::methods(eq, ne)]
pub use std::cmp::PartialEq;
#[verusc::methods(partial_cmp, lt, le, gt, ge)]
pub use std::cmp::PartialOrd;
#[verusc::methods(as_mut)]
pub use std::convert::AsMut;
#[verusc::methods(as_ref)]
pub use std::convert::AsRef;
#[verusc::methods(from)]
pub use std::convert::From;
#[verusc::methods(into)]
pub use std::convert::Into;
#[verusc::methods(try_from)]
pub use std::convert::TryFrom;
#[verusc::methods(try_into)]
pub use std::convert::TryInto;
#[verusc::methods(default)]
pub use std::default::Default;
#[verusc::methods(next_back)]
pub use std::iter::DoubleEndedIterator;
#[verusc::methods(from_iter)]
pub use std::iter::FromIterator;
#[verusc::methods(into_iter)]
pub use std::iter::IntoIterator;
#[verusc::methods(next, rev, collect, find, all, any)]
pub use std::iter::Iterator;
#[verusc::methods(to_string)]
pub use std::string::ToString;
