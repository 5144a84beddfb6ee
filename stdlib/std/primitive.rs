//! The primitive types, for code that shadows their names.
pub use {bool, char, i128, i16, i32, i64, i8, isize, str, u128, u16, u32, u64, u8, usize};
