//! The methods of `usize`.
integer_methods!(unsigned usize, isize);
