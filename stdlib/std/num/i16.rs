//! The methods of `i16`.
integer_methods!(signed i16, u16);
