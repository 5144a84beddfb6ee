//! Hashing. `vstd::std_specs::hash` says when a hash table may rely on it.
use std::alloc::Allocator;
use vstd::seq::Seq;
use vstd::view::View;

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
}

pub trait BuildHasher {
    type Hasher: Hasher;
}

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
}

macro_rules! hashable {
    ($([$($generics:tt)*] $t:ty),*) => { $(
        impl<$($generics)*> Hash for $t {
            fn hash<State: Hasher>(&self, state: &mut State);
        }
    )* };
}

hashable!([] (), [] bool, [] char, [] str, [] String, [] int, [] nat,
    [] u8, [] u16, [] u32, [] u64, [] u128, [] usize, [] i8, [] i16, [] i32, [] i64, [] i128,
    [] isize,
    [T: ?Sized + Hash] &T, [T: ?Sized + Hash] Box<T>, [T: Hash] Option<T>,
    [T: Hash] [T], [T: Hash, const N: usize] [T; N], [T: Hash, A: Allocator] Vec<T, A>,
    [T: ?Sized + Hash] std::rc::Rc<T>, [T: ?Sized + Hash] std::sync::Arc<T>);

macro_rules! tuple {
    ($($n:tt $T:ident)*) => { hashable!([$($T: Hash),*] ($($T,)*)); };
}

for_each_tuple!(tuple);

/// Its view is the chunks of bytes that were written to it.
#[verifier::external_body]
pub struct DefaultHasher(u64);

impl View for DefaultHasher {
    type V = Seq<Seq<u8>>;

    uninterp spec fn view(&self) -> Seq<Seq<u8>>;
}

impl DefaultHasher {
    pub uninterp spec fn spec_finish(chunks: Seq<Seq<u8>>) -> u64;

    pub fn new() -> (hasher: Self) ensures hasher@ == Seq::<Seq<u8>>::empty();
}

impl Hasher for DefaultHasher {
    fn finish(&self) -> u64 returns Self::spec_finish(self@);
    fn write(&mut self, bytes: &[u8]) ensures final(self)@ == old(self)@.push(bytes@);
}

#[verifier::external_body]
pub struct RandomState(u64);

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;
}

impl Clone for RandomState {
    fn clone(&self) -> Self returns *self;
}

impl Default for RandomState {
    fn default() -> Self;
}
