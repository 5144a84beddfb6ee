//! The methods of `i8`.
integer_methods!(signed i8, u8);
