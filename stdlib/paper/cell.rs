//! Interior mutability, by a permission or by an invariant.
#[verifier::external_body]
#[verifier::accept_recursive_types(V)]
pub struct PCell<V>(std::marker::PhantomData<V>);

paper_permission!(PCell Permission PermissionView pcell);

impl<V> PCell<V> {
    pub fn borrow<'a>(&'a self, tracked perm: &'a Permission<V>) -> (value: &'a V)
        requires perm.view().pcell == self.id(), perm.view().value is Some,
        ensures perm.view().value == Some(*value);
}

/// A cell of which nothing is known but that its value satisfies a predicate.
#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
pub struct InvCell<T>(T);

impl<T> !Sync for InvCell<T> {}

impl<T> InvCell<T> {
    pub uninterp spec fn wf(&self) -> bool;
    pub uninterp spec fn inv(&self, value: T) -> bool;

    pub fn new(value: T, ghost allows: spec_fn(T) -> bool) -> (cell: Self)
        requires allows(value),
        ensures cell.wf(), forall|v: T| #[trigger] cell.inv(v) == allows(v);

    pub fn replace(&self, value: T) -> (before: T)
        requires self.wf(), self.inv(value),
        ensures self.inv(before);

    pub fn get(&self) -> (value: T) where T: Copy
        requires self.wf(),
        ensures self.inv(value);
}
