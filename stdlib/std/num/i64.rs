//! The methods of `i64`.
integer_methods!(signed i64, u64);
