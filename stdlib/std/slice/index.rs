//! Indexing by a position, and what any index does to a sequence.
use std::ops::{Index, IndexMut, IndexSpec};
use vstd::seq::Seq;
use vstd::view::View;

#[verusc::impls_in(std::slice::ranges)]
pub(crate) trait Sealed {}

impl Sealed for usize {}

/// Only the library implements this, because the contracts of slices take its functions on trust.
#[verusc::impls_in(std::slice::ranges)]
pub trait SliceIndex<S: ?Sized + View>: Sealed {
    type Output: ?Sized;

    /// The index is within a sequence of that length.
    spec fn fits(&self, len: nat) -> bool;

    /// `part` is what the index picks out of `whole`.
    spec fn selects(&self, whole: S::V, part: &Self::Output) -> bool;

    /// `after` is `before` with `part` where the index points.
    spec fn replaces(&self, before: S::V, part: &Self::Output, after: S::V) -> bool;
}

impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    #[verifier::inline]
    open spec fn fits(&self, len: nat) -> bool { *self < len }

    #[verifier::inline]
    open spec fn selects(&self, whole: Seq<T>, part: &T) -> bool { *part == whole[*self as int] }

    #[verifier::inline]
    open spec fn replaces(&self, before: Seq<T>, part: &T, after: Seq<T>) -> bool {
        after == before.update(*self as int, *part) && after[*self as int] == *part
    }
}

macro_rules! indexing {
    ([$($generics:tt)*] $Indexed:ty) => {
        impl<T, I: SliceIndex<[T]>, $($generics)*> Index<I> for $Indexed {
            type Output = I::Output;

            fn index(&self, index: I) -> (part: &I::Output)
                ensures index.selects(self@, part),
                no_unwind;

            #[verifier::inline]
            open spec fn index_req(&self, index: &I) -> bool { index.fits(self@.len()) }
        }

        impl<T, I: SliceIndex<[T]>, $($generics)*> IndexMut<I> for $Indexed {
            fn index_mut(&mut self, index: I) -> (part: &mut I::Output)
                ensures
                    index.selects(old(self)@, &*part),
                    index.replaces(old(self)@, &*final(part), final(self)@),
                no_unwind;
        }
    };
}

indexing!([] [T]);
indexing!([const N: usize] [T; N]);
