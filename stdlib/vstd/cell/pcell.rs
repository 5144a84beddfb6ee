//! A cell that always holds a value, which a separate permission owns.
use super::CellId;
use std::marker::PhantomData;
use verus_builtin::Tracked;

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
pub struct PCell<T: ?Sized>(T);

// It is the permission that carries the value between threads.
unsafe impl<T: ?Sized> Send for PCell<T> {}
unsafe impl<T: ?Sized> Sync for PCell<T> {}

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verusc::covariant]
pub tracked struct PointsTo<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> PointsTo<T> {
    pub uninterp spec fn id(&self) -> CellId;

    pub uninterp spec fn value(&self) -> &T;

    pub axiom fn is_exclusive(tracked &mut self, tracked other: &Self)
        ensures old(self).id() != other.id(), *final(self) == *old(self);
}

impl<T: ?Sized> PCell<T> {
    pub uninterp spec fn id(&self) -> CellId;

    pub fn borrow<'a>(&'a self, Tracked(permission): Tracked<&'a PointsTo<T>>) -> &'a T
        requires permission.id() == self.id(),
        returns permission.value()
        opens_invariants none
        no_unwind;

    pub fn borrow_mut<'a>(
        &'a self,
        Tracked(permission): Tracked<&'a mut PointsTo<T>>,
    ) -> (value: &'a mut T)
        requires old(permission).id() == self.id(),
        ensures
            final(permission).id() == self.id(),
            old(permission).value() == &*value,
            final(permission).value() == &*final(value),
        opens_invariants none
        no_unwind;
}

impl<T> PCell<T> {
    pub const fn new(value: T) -> (made: (Self, Tracked<PointsTo<T>>))
        ensures made.1@.id() == made.0.id(), *made.1@.value() == value,
        opens_invariants none
        no_unwind;

    pub fn into_inner(self, Tracked(permission): Tracked<PointsTo<T>>) -> T
        requires permission.id() == self.id(),
        returns *permission.value()
        opens_invariants none
        no_unwind;

    pub fn read(&self, Tracked(permission): Tracked<&PointsTo<T>>) -> T where T: Copy
        requires permission.id() == self.id(),
        returns *permission.value()
        opens_invariants none
        no_unwind;

    pub fn write(&self, Tracked(permission): Tracked<&mut PointsTo<T>>, value: T)
        requires old(permission).id() == self.id(),
        ensures final(permission).id() == self.id(), *final(permission).value() == value,
        opens_invariants none
        no_unwind;

    pub fn replace(&self, Tracked(permission): Tracked<&mut PointsTo<T>>, value: T) -> (replaced: T)
        requires old(permission).id() == self.id(),
        ensures
            replaced == *old(permission).value(),
            final(permission).id() == self.id(),
            *final(permission).value() == value,
        opens_invariants none
        no_unwind;
}
