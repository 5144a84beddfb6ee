//! The methods of `u64`.
integer_methods!(unsigned u64, i64);
