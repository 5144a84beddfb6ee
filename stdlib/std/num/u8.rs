//! The methods of `u8`.
integer_methods!(unsigned u8, i8);
