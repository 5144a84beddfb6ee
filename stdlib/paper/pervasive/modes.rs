//! Ghost values inside exec ones.

/// A `#[proof]` value.
pub struct Proof<A>(pub tracked A);

/// A `#[spec]` value.
#[verifier::external_body]
#[verifier::accept_recursive_types(A)]
pub struct Spec<A>(Ghost<A>);

impl<A> Spec<A> {
    pub uninterp spec fn value(self) -> A;

    pub fn exec(ghost value: A) -> (wrapped: Self) ensures wrapped.value() == value;

    pub axiom fn proof(value: A) -> (tracked wrapped: Self) ensures wrapped.value() == value;
}

impl<A> Clone for Spec<A> {
    fn clone(&self) -> Self returns *self;
}

impl<A> Copy for Spec<A> {}

pub fn exec_proof_from_false<A>() -> Proof<A> requires false;
