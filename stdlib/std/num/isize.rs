//! The methods of `isize`.
integer_methods!(signed isize, usize);
