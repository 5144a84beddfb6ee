//! The methods of `i128`.
integer_methods!(signed i128, u128);
