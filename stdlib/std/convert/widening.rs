//! The conversions between primitives that lose nothing.
use super::FromSpec;

macro_rules! widen {
    ($from:ty => $($to:ty)*) => { $(
        impl From<$from> for $to {
            fn from(value: $from) -> $to;

            open spec fn obeys_from_spec() -> bool { true }
            open spec fn from_spec(value: $from) -> $to { value as $to }
        }
    )* };
}

widen!(bool => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
widen!(char => u32 u64 u128);
widen!(u8 => char u16 u32 u64 u128 usize i16 i32 i64 i128 isize);
widen!(u16 => u32 u64 u128 usize i32 i64 i128);
widen!(u32 => u64 u128 i64 i128);
widen!(u64 => u128 i128);
widen!(i8 => i16 i32 i64 i128 isize);
widen!(i16 => i32 i64 i128 isize);
widen!(i32 => i64 i128);
widen!(i64 => i128);
