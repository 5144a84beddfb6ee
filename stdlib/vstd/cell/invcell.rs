//! A cell whose contents always satisfy a predicate.
use verus_builtin::Ghost;
use vstd::predicate::Predicate;

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verifier::reject_recursive_types_in_ground_variants(Pred)]
pub struct InvCell<T, Pred>(T, Ghost<Pred>);

unsafe impl<T: Send, Pred> Send for InvCell<T, Pred> {}
impl<T, Pred> !Sync for InvCell<T, Pred> {}

impl<T, Pred> InvCell<T, Pred> {
    pub uninterp spec fn predicate(&self) -> Pred;
}

impl<T, Pred: Predicate<T>> InvCell<T, Pred> {
    pub open spec fn inv(&self, value: T) -> bool { Pred::predicate(&self.predicate(), value) }

    pub fn new(value: T, Ghost(allowed): Ghost<Pred>) -> (cell: Self)
        requires allowed.predicate(value),
        ensures cell.predicate() == allowed;

    pub fn get(&self) -> (value: T) where T: Copy
        ensures self.inv(value);

    pub fn set(&self, value: T) requires self.inv(value);

    pub fn replace(&self, value: T) -> (replaced: T)
        requires self.inv(value),
        ensures self.inv(replaced);

    pub fn into_inner(self) -> (value: T) ensures self.inv(value);
}
