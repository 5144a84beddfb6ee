//! The limits of the integer types as powers.
use vstd::arithmetic::power::pow;
use vstd::arithmetic::power2::{is_pow2, pow2};
use vstd::layout::size_of;

pub proof fn usize_size_pow2()
    ensures is_pow2(size_of::<usize>() as int),
{
    assert(is_pow2(4) && is_pow2(8)) by (compute);
}

macro_rules! powers {
    ($($bits:literal $bytes:literal = $power:literal)*) => { $(
        assert(pow2($bits) == $power && pow(256, $bytes) == $power
            && pow2(($bits - 1) as nat) * 2 == $power) by (compute);
    )* };
}

macro_rules! limits {
    ($name:ident $($t:ty)*) => {
        pub proof fn $name()
            ensures $(
                <$t>::MAX - <$t>::MIN + 1 == pow2(<$t>::BITS as nat),
                <$t>::MAX - <$t>::MIN + 1 == pow(256, size_of::<$t>()),
                <$t>::MAX - <$t>::MIN + 1 == 2 * pow2((<$t>::BITS - 1) as nat),
            )*
        {
            powers!(8 1 = 0x100 16 2 = 0x1_0000 32 4 = 0x1_0000_0000 64 8 = 0x1_0000_0000_0000_0000
                128 16 = 0x1_0000_0000_0000_0000_0000_0000_0000_0000);
        }
    };
}

limits!(unsigned_int_max_values u8 u16 u32 u64 u128 usize);
limits!(signed_int_min_max_values i8 i16 i32 i64 i128 isize);
