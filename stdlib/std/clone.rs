//! Cloning. The trait promises nothing: each impl says what its clones have in common.
use vstd::pervasive::cloned;
use vstd::view::View;

pub trait Clone: Sized {
    fn clone(&self) -> Self;
}

macro_rules! exact {
    ($($t:ty)*) => { $(impl Clone for $t { fn clone(&self) -> Self returns *self; })* };
}

exact!(() bool char f32 f64 real int nat u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<T: ?Sized> Clone for &T {
    fn clone(&self) -> Self returns *self;
}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> (copy: Self)
        ensures
            forall|i: int| #![trigger self[i]] #![trigger copy[i]]
                0 <= i < N ==> cloned(self[i], copy[i]),
            self@ =~= copy@ ==> self@ == copy@;
}

macro_rules! tuple {
    ($($n:tt $T:ident)*) => {
        impl<$($T: Clone),*> Clone for ($($T,)*) {
            fn clone(&self) -> (copy: Self) ensures $(cloned(self.$n, copy.$n)),*;
        }
    };
}

for_each_tuple!(tuple);
