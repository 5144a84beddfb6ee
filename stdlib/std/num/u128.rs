//! The methods of `u128`.
integer_methods!(unsigned u128, i128);
