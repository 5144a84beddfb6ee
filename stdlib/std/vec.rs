//! Growable arrays, seen as the sequence of their elements.
use std::alloc::{Allocator, Global};
use std::cmp::PartialEqSpec;
use std::ops::{Deref, DerefMut, Index, IndexMut, IndexSpec};
use std::slice::SliceIndex;
use verus_builtin::has_resolved;
use vstd::pervasive::cloned;
use vstd::seq::Seq;
use vstd::view::{DeepView, View};

pub(crate) mod into_iter;
pub(crate) mod methods;
pub(crate) mod unspecified;

pub use self::into_iter::IntoIter;
pub use self::methods::{from_array, from_elem};

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verifier::reject_recursive_types(A)]
#[verusc::methods_in(std::vec::methods, std::vec::unspecified)]
#[verusc::covariant]
pub struct Vec<T, A: Allocator = Global>(T, A);

impl<T, A: Allocator> View for Vec<T, A> {
    type V = Seq<T>;

    uninterp spec fn view(&self) -> Seq<T>;
}

impl<T: DeepView, A: Allocator> DeepView for Vec<T, A> {
    type V = Seq<T::V>;

    open spec fn deep_view(&self) -> Seq<T::V> { vstd::view::deep_elements(self@) }
}

pub uninterp spec fn spec_vec_len<T, A: Allocator>(vec: &Vec<T, A>) -> usize;

pub broadcast axiom fn axiom_spec_len<T, A: Allocator>(vec: &Vec<T, A>)
    ensures #[trigger] spec_vec_len(vec) == vec@.len();

pub broadcast axiom fn axiom_vec_index_decreases<T>(vec: Vec<T>, i: int)
    requires 0 <= i < vec.len(),
    ensures #[trigger] decreases_to!(vec => vec[i]);

pub broadcast axiom fn axiom_vec_decreases_to_view<T>(vec: Vec<T>)
    ensures #[trigger] decreases_to!(vec => vec@);

pub broadcast axiom fn axiom_vec_has_resolved<T>(vec: Vec<T>, i: int)
    requires 0 <= i < vec.len(), #[trigger] has_resolved(vec),
    ensures has_resolved(#[trigger] vec@[i]);

/// Marks two vectors as a source and its clone, so that their deep views are compared.
pub open spec fn vec_clone_trigger<T, A: Allocator>(source: Vec<T, A>, copy: Vec<T, A>) -> bool {
    true
}

pub broadcast proof fn vec_clone_deep_view_proof<T: DeepView, A: Allocator>(
    source: Vec<T, A>,
    copy: Vec<T, A>,
)
    requires #[trigger] vec_clone_trigger(source, copy), source.deep_view() =~= copy.deep_view(),
    ensures source.deep_view() == copy.deep_view(),
{
}

#[verusc::default_broadcast]
pub broadcast group group_vec_axioms {
    axiom_spec_len,
    axiom_vec_index_decreases,
    axiom_vec_decreases_to_view,
    axiom_vec_has_resolved,
    vec_clone_deep_view_proof,
}

impl<T> Vec<T> {
    pub const fn new() -> (vec: Self) ensures vec@ == Seq::<T>::empty();

    pub fn with_capacity(capacity: usize) -> (vec: Self) ensures vec@ == Seq::<T>::empty();
}

impl<T, A: Allocator> Vec<T, A> {
    #[verifier::inline]
    pub open spec fn spec_index(&self, i: int) -> T
        recommends 0 <= i < self@.len(),
    {
        self@.index(i)
    }

    #[verifier::when_used_as_spec(spec_vec_len)]
    pub const fn len(&self) -> usize returns spec_vec_len(self) no_unwind;

    pub fn push(&mut self, value: T) ensures final(self)@ == old(self)@.push(value);

    pub fn set(&mut self, i: usize, value: T)
        requires i < old(self).len(),
        ensures final(self)@ == old(self)@.update(i as int, value);
}

impl<T, I: SliceIndex<[T]>, A: Allocator> Index<I> for Vec<T, A> {
    type Output = I::Output;

    fn index(&self, index: I) -> (part: &I::Output)
        ensures index.selects(self@, part),
        no_unwind;

    #[verifier::inline]
    open spec fn index_req(&self, index: &I) -> bool { index.fits(self@.len()) }
}

impl<T, I: SliceIndex<[T]>, A: Allocator> IndexMut<I> for Vec<T, A> {
    fn index_mut(&mut self, index: I) -> (part: &mut I::Output)
        ensures
            index.selects(old(self)@, &*part),
            index.replaces(old(self)@, &*final(part), final(self)@),
        no_unwind;
}

impl<T, A: Allocator> Deref for Vec<T, A> {
    type Target = [T];

    fn deref(&self) -> (slice: &[T]) ensures slice@ == self@;
}

impl<T, A: Allocator> DerefMut for Vec<T, A> {
    fn deref_mut(&mut self) -> (slice: &mut [T])
        ensures slice@ == old(self)@, final(slice)@ == final(self)@;
}

impl<T> Default for Vec<T> {
    fn default() -> (vec: Self) ensures vec@ == Seq::<T>::empty();
}

impl<T: Clone, A: Allocator + Clone> Clone for Vec<T, A> {
    fn clone(&self) -> (copy: Self)
        ensures
            copy.len() == self.len(),
            forall|i: int| #![trigger self[i]] #![trigger copy[i]]
                0 <= i < self.len() ==> cloned(self[i], copy[i]),
            self@ =~= copy@ ==> self@ == copy@,
            vec_clone_trigger(*self, copy);
}

impl<T: PartialEq<U>, U, A: Allocator, B: Allocator> PartialEq<Vec<U, B>> for Vec<T, A> {
    fn eq(&self, other: &Vec<U, B>) -> bool;

    open spec fn obeys_eq_spec() -> bool { <T as PartialEqSpec<U>>::obeys_eq_spec() }

    open spec fn eq_spec(&self, other: &Vec<U, B>) -> bool {
        std::cmp::builtin::elements_equal(self@, other@)
    }
}

impl<T: Eq, A: Allocator> Eq for Vec<T, A> {}

impl<T, A: Allocator> IntoIterator for Vec<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;

    fn into_iter(self) -> (iter: IntoIter<T, A>) ensures iter.yields(self@);
}

impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> (iter: std::slice::Iter<'a, T>) ensures iter.yields(self@);
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self;

    open spec fn from_iter_ensures(items: Seq<T>, vec: Self) -> bool { vec@ == items }
    open spec fn takes_every_item() -> bool { true }
}
