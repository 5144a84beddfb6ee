//! The methods of `i32`.
integer_methods!(signed i32, u32);
