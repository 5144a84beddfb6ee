//! Pointers to the heap that are used by showing a permission.
#[verifier::external_body]
#[verifier::accept_recursive_types(V)]
pub struct PPtr<V>(usize, std::marker::PhantomData<V>);

paper_permission!(PPtr PermData PermDataView pptr);

pub type Permission<V> = PermData<V>;

impl<V> Clone for PPtr<V> {
    fn clone(&self) -> Self returns *self;
}

impl<V> Copy for PPtr<V> {}

impl<V> PermData<V> {
    pub axiom fn is_nonnull(tracked &self) ensures self.view().pptr != 0;
}

impl<V> PPtr<V> {
    pub fn to_usize(&self) -> (address: usize) ensures address == self.id();

    pub fn from_usize(address: usize) -> (pointer: Self) ensures pointer.id() == address;

    pub fn borrow<'a>(&self, tracked perm: &'a PermData<V>) -> (value: &'a V)
        requires perm.view().pptr == self.id(), perm.view().value is Some,
        ensures perm.view().value == Some(*value);

    /// A value that is still there is not dropped.
    pub fn free(&self, tracked perm: PermData<V>) requires perm.view().pptr == self.id();

    pub fn dispose(&self, tracked perm: PermData<V>) requires perm.view() == self.holding(None);
}
