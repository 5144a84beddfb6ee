//! A tracked value that is given up for any number of shared handles.
#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
pub tracked struct Shared<T>(T);

unsafe impl<T: Send + Sync> Send for Shared<T> {}
unsafe impl<T: Send + Sync> Sync for Shared<T> {}

impl<T> Shared<T> {
    pub uninterp spec fn view(self) -> T;

    pub axiom fn new(tracked value: T) -> (tracked handle: Self)
        ensures handle@ == value;

    pub axiom fn clone(tracked &self) -> (tracked handle: Self)
        ensures handle@ == (*self)@;

    pub axiom fn borrow(tracked &self) -> (tracked value: &T)
        ensures *value == (*self)@;
}
