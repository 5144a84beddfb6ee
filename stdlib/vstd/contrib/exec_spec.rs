//! The exec values that `exec_spec_verified!` computes with. Each stands for its deep view.
use std::collections::{HashMap, HashSet};
use vstd::multiset::Multiset;
use vstd::seq::Seq;
use vstd::view::DeepView;

pub mod methods;

/// A `Seq<char>` whose exec counterpart is a `String`.
pub type SpecString = Seq<char>;

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
pub struct ExecMultiset<T>(HashMap<T, usize>);

impl<T: DeepView> DeepView for ExecMultiset<T> {
    type V = Multiset<T::V>;

    uninterp spec fn deep_view(&self) -> Multiset<T::V>;
}

/// A type whose `==`, `clone` and hash all agree with its deep view.
pub unsafe trait ExecValue: DeepView + Sized {}

unsafe impl ExecValue for () {}
unsafe impl ExecValue for String {}
unsafe impl<T: ExecValue> ExecValue for Option<T> {}
unsafe impl<T: ExecValue> ExecValue for Vec<T> {}
unsafe impl<T: ExecValue> ExecValue for HashSet<T> {}
unsafe impl<T: ExecValue> ExecValue for ExecMultiset<T> {}
unsafe impl<K: ExecValue, V: ExecValue> ExecValue for HashMap<K, V> {}

macro_rules! tuple {
    ($($n:tt $T:ident)*) => { unsafe impl<$($T: ExecValue),*> ExecValue for ($($T,)*) {} };
}

for_each_tuple!(tuple);

pub fn is_exec_value<T: ExecValue>() no_unwind;

pub fn deep_clone<T: ExecValue>(value: &T) -> (copy: T)
    ensures copy.deep_view() == T::deep_view(value);

pub fn exec_eq<T: ExecValue>(a: &T, b: &T) -> bool returns T::deep_view(a) == T::deep_view(b);

/// How a value is passed to a parameter of type `P`.
pub trait Passing<'a, P: DeepView<V = Self::V>>: DeepView {}

impl<'a, T: DeepView> Passing<'a, &'a T> for T {}
impl<'a, T: DeepView> Passing<'a, &'a [T]> for Vec<T> {}
impl<'a> Passing<'a, &'a str> for String {}

pub fn argument<'a, T, P>(value: &'a T) -> (passed: P)
    where T: ExecValue + Passing<'a, P>, P: DeepView<V = T::V>
    ensures passed.deep_view() == T::deep_view(value);

/// How a parameter that is a reference becomes a value again.
pub trait Owning: DeepView {
    type Owned: DeepView<V = Self::V>;

    fn owned(&self) -> (owned: Self::Owned) ensures owned.deep_view() == Self::deep_view(self);
}

macro_rules! owning {
    ([$($generics:tt)*] $Borrowed:ty => $Owned:ty) => {
        impl<$($generics)*> Owning for $Borrowed {
            type Owned = $Owned;

            fn owned(&self) -> $Owned;
        }
    };
}

owning!([T: ExecValue] T => T);
owning!([T: ExecValue] [T] => Vec<T>);
owning!([] str => String);

/// A type that a quantifier can count through.
pub trait Successor: Sized {
    spec fn is_last(self) -> bool;
    spec fn comes_just_before(self, next: Self) -> bool;

    fn successor(self) -> (next: Self)
        requires !self.is_last(),
        ensures self.comes_just_before(next);
}

macro_rules! primitives {
    ($($t:ty)*) => { $(
        unsafe impl ExecValue for $t {}
        impl<'a> Passing<'a, $t> for $t {}
    )* };
}

macro_rules! counting {
    ($($t:ty)* => |$this:ident| $step:expr) => { $(
        primitives!($t);

        impl Successor for $t {
            open spec fn is_last(self) -> bool { self == <$t>::MAX }

            open spec fn comes_just_before($this, next: $t) -> bool {
                next as int == $this as int + $step
            }

            fn successor(self) -> $t;
        }
    )* };
}

primitives!(bool);
counting!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize => |self| 1);

// The surrogates are no characters.
counting!(char => |self| if self == '\u{d7ff}' { 0x801int } else { 1 });
