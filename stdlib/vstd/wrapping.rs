//! Wrapping arithmetic as spec functions, in a module for each type.
pub use std::num::{
    i128 as i128_specs, i16 as i16_specs, i32 as i32_specs, i64 as i64_specs, i8 as i8_specs,
    isize as isize_specs, u128 as u128_specs, u16 as u16_specs, u32 as u32_specs, u64 as u64_specs,
    u8 as u8_specs, usize as usize_specs,
};
