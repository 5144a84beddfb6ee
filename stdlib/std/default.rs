//! Default values.
pub trait Default: Sized {
    fn default() -> Self;
}

macro_rules! zero {
    ($($t:ty)*) => { $(impl Default for $t { fn default() -> Self returns 0 as $t; })* };
}

zero!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Default for () {
    fn default() -> Self;
}

impl Default for bool {
    fn default() -> Self returns false;
}

impl Default for char {
    fn default() -> Self returns '\0';
}

impl Default for &str {
    fn default() -> Self returns "";
}

macro_rules! tuple {
    ($($n:tt $T:ident)*) => {
        impl<$($T: Default),*> Default for ($($T,)*) {
            fn default() -> (tuple: Self)
                ensures $(verus_builtin::call_ensures($T::default, (), tuple.$n)),*;
        }
    };
}

for_each_tuple!(tuple);
