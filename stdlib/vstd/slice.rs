//! Slices as sequences.
use verus_builtin::has_resolved;
use vstd::seq::Seq;
use vstd::view::View;

pub use std::slice::methods::{axiom_slice_get as axiom_slice_get_usize, spec_slice_get};

pub uninterp spec fn slice_view<T>(slice: &[T]) -> Seq<T>;

pub uninterp spec fn spec_slice_len<T>(slice: &[T]) -> usize;

pub open spec fn spec_slice_is_empty<T>(slice: &[T]) -> bool { slice@.len() == 0 }

impl<T> [T] {
    #[verifier::inline]
    pub open spec fn spec_index(&self, i: int) -> T
        recommends 0 <= i < self@.len(),
    {
        self@.index(i)
    }

    #[verifier::when_used_as_spec(spec_slice_len)]
    pub const fn len(&self) -> usize returns spec_slice_len(self) no_unwind;

    #[verifier::when_used_as_spec(spec_slice_is_empty)]
    pub const fn is_empty(&self) -> bool returns spec_slice_is_empty(self) no_unwind;
}

pub broadcast axiom fn axiom_spec_len<T>(slice: &[T])
    ensures #[trigger] spec_slice_len(slice) == slice@.len();

pub broadcast axiom fn axiom_slice_ext_equal<T>(a: &[T], b: &[T])
    ensures #[trigger] (a =~= b) == (a@ =~= b@);

pub broadcast axiom fn axiom_slice_has_resolved<T>(slice: &[T], i: int)
    requires 0 <= i < slice@.len(), #[trigger] has_resolved::<[T]>(*slice),
    ensures has_resolved(#[trigger] slice@[i]);

#[verusc::default_broadcast]
pub broadcast group group_slice_axioms {
    axiom_spec_len,
    axiom_slice_ext_equal,
    axiom_slice_has_resolved,
}

pub fn slice_index_get<T>(slice: &[T], i: usize) -> (element: &T)
    requires i < slice@.len(),
    ensures *element == slice[i as int],
{
    &slice[i]
}

pub fn slice_subrange<'a, T>(slice: &'a [T], start: usize, end: usize) -> (part: &'a [T])
    requires start <= end <= slice@.len(),
    ensures part@ == slice@.subrange(start as int, end as int),
{
    &slice[start..end]
}

pub fn slice_to_vec<T: Copy>(slice: &[T]) -> (vec: Vec<T>) ensures vec@ == slice@;

// The methods of these two are inherent; the names are for programs that import them.
pub trait SliceAdditionalSpecFns<T> {}
pub trait SliceAdditionalExecFns<T> {}
