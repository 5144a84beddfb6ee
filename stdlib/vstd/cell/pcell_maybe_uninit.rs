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
    #[cfg(dialect = "memory_contents")]
    pub mem_contents: MemContents<V>,
    #[cfg(not(dialect = "memory_contents"))]
    pub value: Option<V>,
}

pub open spec fn option_from_mem_contents<V>(contents: MemContents<V>) -> Option<V> {
    if contents is Init { Some(contents.value()) } else { None }
}

impl<V> PointsToData<V> {
    #[cfg(dialect = "memory_contents")]
    #[verifier::inline]
    pub open spec fn new(pcell: CellId, mem_contents: MemContents<V>) -> Self {
        PointsToData { pcell, mem_contents }
    }

    #[cfg(not(dialect = "memory_contents"))]
    #[verifier::inline]
    pub open spec fn new(pcell: CellId, contents: MemContents<V>) -> Self {
        PointsToData { pcell, value: option_from_mem_contents(contents) }
    }
}

impl<V> PointsTo<V> {
    pub uninterp spec fn id(&self) -> CellId;

    pub uninterp spec fn mem_contents(&self) -> MemContents<V>;

    pub open spec fn view(self) -> PointsToData<V> {
        pcell_points![self.id() => self.mem_contents()]
    }

    #[cfg(not(dialect = "memory_contents"))]
    pub open spec fn opt_value(&self) -> Option<V> { option_from_mem_contents(self.mem_contents()) }

    memory_contents!(V);

    pub axiom fn is_exclusive(tracked &mut self, tracked other: &Self)
        ensures old(self).id() != other.id(), *final(self) == *old(self);
}

impl<V> PCell<V> {
    pub uninterp spec fn id(&self) -> CellId;

    permitted_access!((&self) (&'a self) self, |permission| permission.id() == self.id());
}
