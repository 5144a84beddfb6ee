//! The methods of `u32`.
integer_methods!(unsigned u32, i32);
