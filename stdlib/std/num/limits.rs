//! The width and range of each machine integer.
use verus_builtin::{arch_word_bits, signed_max, signed_min, unsigned_max};

macro_rules! limits {
    ($t:ty, $bits:expr, $min:expr, $max:expr) => {
        impl $t {
            pub const BITS: u32 = $bits;
            pub const MIN: $t = $min;
            pub const MAX: $t = $max;
        }
    };
}

limits!(u8, 8, 0, 0xff);
limits!(u16, 16, 0, 0xffff);
limits!(u32, 32, 0, 0xffff_ffff);
limits!(u64, 64, 0, 0xffff_ffff_ffff_ffff);
limits!(u128, 128, 0, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff);
limits!(i8, 8, -0x80, 0x7f);
limits!(i16, 16, -0x8000, 0x7fff);
limits!(i32, 32, -0x8000_0000, 0x7fff_ffff);
limits!(i64, 64, -0x8000_0000_0000_0000, 0x7fff_ffff_ffff_ffff);
limits!(i128, 128,
    -0x8000_0000_0000_0000_0000_0000_0000_0000, 0x7fff_ffff_ffff_ffff_ffff_ffff_ffff_ffff);
limits!(usize, arch_word_bits() as u32, 0, unsigned_max(arch_word_bits()) as usize);
limits!(isize, arch_word_bits() as u32,
    signed_min(arch_word_bits()) as isize, signed_max(arch_word_bits()) as isize);
