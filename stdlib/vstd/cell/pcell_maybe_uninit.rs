//! A cell that may be empty, whose contents a separate permission owns.
use super::{CellId, MemContents};
use std::marker::PhantomData;
use verus_builtin::Tracked;

#[verifier::external_body]
#[verifier::accept_recursive_types(V)]
pub struct PCell<V>(V);

// It is the permission that carries the value between threads.
unsafe impl<V> Send for PCell<V> {}
unsafe impl<V> Sync for PCell<V> {}

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(V)]
#[verusc::covariant]
pub tracked struct PointsTo<V>(PhantomData<V>);

pub ghost struct PointsToData<V> {
    pub pcell: CellId,
    pub mem_contents: MemContents<V>,
}

impl<V> PointsTo<V> {
    pub uninterp spec fn id(&self) -> CellId;

    pub uninterp spec fn mem_contents(&self) -> MemContents<V>;

    pub open spec fn view(self) -> PointsToData<V> {
        pcell_points![self.id() => self.mem_contents()]
    }

    memory_contents!(V);

    pub axiom fn is_exclusive(tracked &mut self, tracked other: &Self)
        ensures old(self).id() != other.id(), *final(self) == *old(self);
}

impl<V> PCell<V> {
    pub uninterp spec fn id(&self) -> CellId;

    permitted_access!((&self) (&'a self) self, |permission| permission.id() == self.id());
}
