//! A value whose destructor does not run.
use std::ops::Deref;
use verus_builtin::has_resolved;
use vstd::view::View;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verusc::covariant]
pub struct ManuallyDrop<T: ?Sized>(T);

impl<T> View for ManuallyDrop<T> {
    type V = T;

    open spec fn view(&self) -> T { *self.view_ref() }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub uninterp spec fn view_ref(&self) -> &T;
}

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> (wrapped: Self) ensures wrapped@ == value;

    pub const fn into_inner(wrapped: Self) -> T returns wrapped@;
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;

    fn deref(&self) -> &T returns self.view_ref();
}

impl<T: Clone> Clone for ManuallyDrop<T> {
    fn clone(&self) -> (copy: Self) ensures vstd::pervasive::cloned(self@, copy@);
}

impl<T: Copy> Copy for ManuallyDrop<T> {}

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_manually_drop_has_resolved<T>(wrapped: ManuallyDrop<T>)
    ensures #[trigger] has_resolved(wrapped) ==> has_resolved(wrapped@);
