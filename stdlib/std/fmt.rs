//! Formatting. Nothing is known of the text; an impl may have a precondition.
use std::alloc::Allocator;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::convert::Infallible;
use std::marker::PhantomData;
use std::num::TryFromIntError;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;
use verus_builtin::{Ghost, Tracked};

#[verifier::external_body]
pub struct Error;

#[verifier::external_body]
pub struct Formatter<'a>(&'a mut *const ());

#[verifier::external_body]
pub struct Arguments<'a>(&'a *const ());

pub type Result = std::result::Result<(), Error>;

/// Every way of formatting a `T` may be used on every value.
pub uninterp spec fn fmt_req_all<T: ?Sized>() -> bool;

macro_rules! style {
    ($($Trait:ident $Spec:ident $Impl:ident $axiom:ident)*) => { $(
        #[verifier::external_trait_extension($Spec via $Impl)]
        pub trait $Trait {
            fn fmt(&self, formatter: &mut Formatter<'_>) -> Result
                requires $Spec::fmt_req(self, &*old(formatter));

            spec fn fmt_req(&self, formatter: &Formatter<'_>) -> bool;
        }

        #[verusc::default_broadcast]
        pub broadcast axiom fn $axiom<T: ?Sized + $Trait>(value: &T, formatter: &Formatter<'_>)
            requires fmt_req_all::<T>(),
            ensures #[trigger] <T as $Spec>::fmt_req(value, formatter);
    )* };
}

style!(Debug DebugSpec DebugSpecImpl axiom_fmt_req_all_debug);
style!(Display DisplaySpec DisplaySpecImpl axiom_fmt_req_all_display);

macro_rules! implement {
    ($Trait:ident for $([$($generics:tt)*] $t:ty),*) => { $(
        impl<$($generics)*> $Trait for $t {
            fn fmt(&self, formatter: &mut Formatter<'_>) -> Result;
        }
    )* };
}

macro_rules! always_formats {
    ($($t:ty)*) => { $(
        implement!(Debug for [] $t);
        implement!(Display for [] $t);
        impl AlwaysFormats for $t {}
    )* };
}

pub(crate) trait AlwaysFormats {}

always_formats!(bool char str String u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_fmt_req_all_primitive<T: ?Sized + AlwaysFormats>()
    ensures #[trigger] fmt_req_all::<T>();

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_fmt_req_all_ref<T: ?Sized>()
    requires fmt_req_all::<T>(),
    ensures #[trigger] fmt_req_all::<&T>();

macro_rules! through_pointers {
    ($($Trait:ident)*) => { $(
        implement!($Trait for [T: ?Sized + $Trait] &T, [T: ?Sized + $Trait] &mut T,
            [T: ?Sized + $Trait] Box<T>, [T: ?Sized + $Trait] Rc<T>, [T: ?Sized + $Trait] Arc<T>);
    )* };
}

through_pointers!(Debug Display);

implement!(Debug for
    [] (), [] int, [] nat, [] Error, [] Ordering, [] TryFromIntError, [] Infallible, [] Duration,
    [T] Ghost<T>, [T] Tracked<T>, [T: ?Sized] PhantomData<T>, [T: ?Sized] *const T,
    [T: ?Sized] *mut T,
    [T: Debug] Option<T>, [T: Debug, E: Debug] std::result::Result<T, E>, [T: Debug] Range<T>,
    [T: Debug] [T], [T: Debug, const N: usize] [T; N],
    [T: Debug, A: Allocator] Vec<T, A>, [T: Debug, A: Allocator] VecDeque<T, A>,
    [K: Debug, V: Debug, S] HashMap<K, V, S>, [K: Debug, S] HashSet<K, S>,
    [K: Debug, V: Debug] BTreeMap<K, V>, [K: Debug] BTreeSet<K>);

macro_rules! tuple {
    ($($n:tt $T:ident)*) => { implement!(Debug for [$($T: Debug),*] ($($T,)*)); };
}

for_each_tuple!(tuple);

/// What `format_args!` does with each of its arguments.
pub fn argument<T: ?Sized>(value: &T) requires fmt_req_all::<T>();

#[verifier::external]
impl<'a> Formatter<'a> {
    pub fn write_str(&mut self, text: &str) -> Result;
    pub fn write_fmt(&mut self, text: Arguments<'_>) -> Result;
}

impl<'a> Arguments<'a> {
    pub fn from_str(template: &'static str) -> Self;
}

pub fn format(arguments: Arguments<'_>) -> String;
