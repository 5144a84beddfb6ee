//! The specification names of `Vec`.
use std::alloc::Allocator;
use std::cmp::PartialEqSpec;
use vstd::laws_eq::{obeys_concrete_eq, obeys_deep_eq, obeys_eq, obeys_eq_spec_properties,
    obeys_view_eq};
use vstd::view::{DeepView, View};

pub use std::vec::into_iter::into_iter_elts;
pub use std::vec::{
    axiom_spec_len, axiom_vec_decreases_to_view, axiom_vec_has_resolved, axiom_vec_index_decreases,
    group_vec_axioms, spec_vec_len, vec_clone_deep_view_proof, vec_clone_trigger,
};

/// `spec_index` is an inherent method; this name is for programs that import it.
pub trait VecAdditionalSpecFns<T> {}

pub fn vec_index<T, A: Allocator>(vec: &Vec<T, A>, i: usize) -> (element: &T)
    requires i < vec.len(),
    ensures *element == vec[i as int],
    no_unwind
{
    &vec[i]
}

pub fn vec_index_mut<T, A: Allocator>(vec: &mut Vec<T, A>, i: usize) -> (element: &mut T)
    requires i < old(vec).len(),
    ensures
        *element == old(vec)[i as int],
        final(vec)@ == old(vec)@.update(i as int, *final(element)),
    no_unwind
{
    &mut vec[i]
}

pub broadcast proof fn lemma_vec_obeys_eq_spec<T: PartialEq>()
    requires obeys_eq::<T>(),
    ensures #[trigger] obeys_eq::<Vec<T>>(),
{
    reveal(obeys_eq_spec_properties);
}

pub broadcast proof fn lemma_vec_obeys_view_eq<T: PartialEq>()
    requires obeys_concrete_eq::<T>(),
    ensures #[trigger] obeys_view_eq::<Vec<T>>(),
{
    reveal(obeys_concrete_eq);
    reveal(obeys_view_eq);
    assert(forall|a: Vec<T>, b: Vec<T>| #[trigger] a.eq_spec(&b) == (a@ =~= b@));
}

pub broadcast proof fn lemma_vec_obeys_deep_eq<T: PartialEq + DeepView>()
    requires obeys_deep_eq::<T>(),
    ensures #[trigger] obeys_deep_eq::<Vec<T>>(),
{
    reveal(obeys_deep_eq);
    assert(forall|v: Vec<T>, i: int| 0 <= i < v@.len() ==>
        (#[trigger] v@[i]).deep_view() == v.deep_view()[i]);
    assert(forall|a: Vec<T>, b: Vec<T>| #[trigger] a.eq_spec(&b) ==
        (a.deep_view() =~= b.deep_view()));
}
