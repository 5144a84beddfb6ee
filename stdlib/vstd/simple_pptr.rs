//! A pointer to one heap value, whose contents a separate permission owns.
use std::marker::PhantomData;
use verus_builtin::Tracked;
use vstd::layout::size_of;

pub use std::mem::maybe_uninit::MemContents;

#[verifier::accept_recursive_types(V)]
pub struct PPtr<V>(pub usize, pub PhantomData<V>);

impl<V> Clone for PPtr<V> {
    fn clone(&self) -> Self returns *self;
}

impl<V> Copy for PPtr<V> {}

#[verifier::external_body]
#[verifier::accept_recursive_types(V)]
#[verusc::covariant]
pub tracked struct PointsTo<V>(PhantomData<V>);

impl<V> PointsTo<V> {
    pub uninterp spec fn addr(self) -> usize;

    pub uninterp spec fn mem_contents(&self) -> MemContents<V>;

    #[verifier::inline]
    pub open spec fn pptr(&self) -> PPtr<V> { PPtr(self.addr(), PhantomData) }

    #[verifier::inline]
    pub open spec fn opt_value(&self) -> MemContents<V> { self.mem_contents() }

    memory_contents!(V);

    pub axiom fn is_nonnull(tracked &self)
        ensures self.addr() != 0;

    /// Forgets the value without dropping it.
    pub axiom fn leak_contents(tracked &mut self)
        ensures final(self).is_uninit(), final(self).pptr() == old(self).pptr();

    pub axiom fn is_disjoint<W>(tracked &mut self, tracked other: &PointsTo<W>)
        requires size_of::<V>() != 0, size_of::<W>() != 0,
        ensures
            *final(self) == *old(self),
            old(self).addr() + size_of::<V>() <= other.addr()
                || other.addr() + size_of::<W>() <= old(self).addr();

    pub proof fn is_distinct<W>(tracked &mut self, tracked other: &PointsTo<W>)
        requires size_of::<V>() != 0, size_of::<W>() != 0,
        ensures *final(self) == *old(self), old(self).addr() != other.addr(),
    {
        self.is_disjoint(other);
    }
}

impl<V> PPtr<V> {
    #[verifier::inline]
    pub open spec fn spec_addr(pointer: Self) -> usize { pointer.0 }

    #[verifier::when_used_as_spec(spec_addr)]
    pub fn addr(self) -> usize
        returns self.0
        opens_invariants none
        no_unwind;

    pub fn from_addr(addr: usize) -> (pointer: Self) ensures pointer.0 == addr;

    pub fn from_usize(addr: usize) -> (pointer: Self) ensures pointer.0 == addr;

    pub fn free(self, Tracked(permission): Tracked<PointsTo<V>>)
        requires permission.pptr() == self, permission.is_uninit(),
        opens_invariants none;

    permitted_access!((self) (self) self, |permission| permission.pptr() == *self);
}
