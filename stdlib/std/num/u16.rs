//! The methods of `u16`.
integer_methods!(unsigned u16, i16);
