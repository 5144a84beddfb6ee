//! Resource algebras, which need not have a unit. Their resources are those of `Option` of them.
use super::option::*;
use super::pcm;
use super::relations::*;
use super::Loc;
use vstd::modes::tracked_swap;
use vstd::prelude::*;

pub trait ResourceAlgebra: Sized {
    spec fn op(x: Self, y: Self) -> Self;

    spec fn valid(self) -> bool;

    proof fn commutative(x: Self, y: Self)
        ensures Self::op(x, y) == Self::op(y, x);

    proof fn associative(x: Self, y: Self, z: Self)
        ensures Self::op(x, Self::op(y, z)) == Self::op(Self::op(x, y), z);

    proof fn valid_op(x: Self, y: Self)
        requires Self::op(x, y).valid(),
        ensures x.valid();
}

#[verifier::accept_recursive_types(A)]
pub tracked struct Resource<A: ResourceAlgebra> {
    tracked share: pcm::Resource<Option<A>>,
}

impl<A: ResourceAlgebra> Resource<A> {
    #[verifier::type_invariant]
    spec fn is_something(self) -> bool { self.share.value() is Some }

    pub closed spec fn loc(self) -> Loc { self.share.loc() }

    pub closed spec fn value(self) -> A { self.share.value()->0 }

    proof fn open(tracked self) -> (tracked share: pcm::Resource<Option<A>>)
        ensures share.loc() == self.loc(), share.value() == Some(self.value()),
    {
        use_type_invariant(&self);
        self.share
    }

    proof fn peek(tracked &self) -> (tracked share: &pcm::Resource<Option<A>>)
        ensures share.loc() == self.loc(), share.value() == Some(self.value()),
    {
        use_type_invariant(self);
        &self.share
    }

    /// A struct of one field is laid out as that field, so a reference to it is one to the other.
    axiom fn wrap(tracked share: &pcm::Resource<Option<A>>) -> (tracked wrapped: &Self)
        requires share.value() is Some,
        ensures wrapped.share == *share;

    pub proof fn alloc(whole: A) -> (tracked made: Self)
        requires whole.valid(),
        ensures made.value() == whole,
    {
        Resource { share: pcm::Resource::alloc(Some(whole)) }
    }

    pub proof fn split(tracked self, first: A, second: A) -> (tracked parts: (Self, Self))
        requires A::op(first, second) == self.value(),
        ensures
            parts.0.loc() == self.loc() && parts.0.value() == first,
            parts.1.loc() == self.loc() && parts.1.value() == second,
    {
        let tracked (left, right) = self.open().split(Some(first), Some(second));
        (Resource { share: left }, Resource { share: right })
    }

    pub proof fn join(tracked self, tracked more: Self) -> (tracked sum: Self)
        requires more.loc() == self.loc(),
        ensures sum.loc() == self.loc(), sum.value() == A::op(self.value(), more.value()),
    {
        Resource { share: self.open().join(more.open()) }
    }

    pub proof fn validate(tracked &self)
        ensures self.value().valid(),
    {
        self.peek().validate();
    }

    /// Leaves some share at another location.
    pub proof fn extract(tracked &mut self) -> (tracked taken: Self)
        ensures taken == *old(self),
    {
        self.validate();
        let tracked mut taken = Self::alloc(self.value());
        tracked_swap(self, &mut taken);
        taken
    }

    pub proof fn validate_2(tracked &mut self, tracked beside: &Self)
        requires beside.loc() == old(self).loc(),
        ensures *final(self) == *old(self), A::op(old(self).value(), beside.value()).valid(),
    {
        use_type_invariant(&*self);
        self.share.validate_2(beside.peek());
    }

    pub proof fn update(tracked self, after: A) -> (tracked updated: Self)
        requires frame_preserving_update_opt(self.value(), after),
        ensures updated.loc() == self.loc(), updated.value() == after,
    {
        Resource { share: self.open().update(Some(after)) }
    }

    pub proof fn update_nondeterministic(tracked self, choices: ISet<A>) -> (tracked updated: Self)
        requires frame_preserving_update_nondeterministic_opt(self.value(), choices),
        ensures updated.loc() == self.loc(), choices.contains(updated.value()),
    {
        lemma_frame_preserving_update_nondeterministic_opt(self.value(), choices);
        Resource { share: self.open().update_nondeterministic(choices.map(|after: A| Some(after))) }
    }

    pub proof fn update_with_shared(tracked self, tracked witness: &Self, after: A) -> (tracked updated: Self)
        requires
            witness.loc() == self.loc(),
            frame_preserving_update_opt(A::op(self.value(), witness.value()), A::op(after, witness.value())),
        ensures updated.loc() == self.loc(), updated.value() == after,
    {
        Resource { share: self.open().update_with_shared(witness.peek(), Some(after)) }
    }

    pub proof fn update_nondeterministic_with_shared(tracked self, tracked witness: &Self, choices: ISet<A>)
        -> (tracked updated: Self)
        requires
            witness.loc() == self.loc(),
            frame_preserving_update_nondeterministic_opt(
                A::op(self.value(), witness.value()), set_op(choices, witness.value())),
        ensures updated.loc() == self.loc(), choices.contains(updated.value()),
    {
        let (both, wrapped) = (A::op(self.value(), witness.value()), choices.map(|after: A| Some(after)));
        lemma_frame_preserving_update_nondeterministic_opt(both, set_op(choices, witness.value()));
        lemma_set_op_opt(choices, witness.value());
        Resource { share: self.open().update_nondeterministic_with_shared(witness.peek(), wrapped) }
    }

    pub proof fn duplicate_previous(tracked &self, spare: A) -> (tracked copy: Self)
        requires frame_preserving_update_opt(self.value(), A::op(spare, self.value())),
        ensures copy.loc() == self.loc(), copy.value() == spare,
    {
        Resource { share: self.peek().duplicate_previous(Some(spare)) }
    }

    pub proof fn weaken(tracked &self, part: A) -> (tracked less: &Self)
        requires incl(part, self.value()),
        ensures less.loc() == self.loc(), less.value() == part,
    {
        lemma_incl_opt(part, self.value());
        Self::wrap(self.peek().weaken(Some(part)))
    }

    pub proof fn join_shared<'a>(tracked &'a self, tracked more: &'a Self) -> (tracked cover: &'a Self)
        requires more.loc() == self.loc(),
        ensures
            cover.loc() == self.loc(),
            self.value() == cover.value() || incl(self.value(), cover.value()),
            more.value() == cover.value() || incl(more.value(), cover.value()),
    {
        Self::wrap(self.peek().join_shared(more.peek()))
    }

    pub proof fn join_shared_to_target<'a>(tracked &'a self, tracked more: &'a Self, implied: A)
        -> (tracked known: &'a Self)
        requires more.loc() == self.loc(), conjunct_shared(Some(self.value()), Some(more.value()), Some(implied)),
        ensures known.loc() == self.loc(), known.value() == implied,
    {
        Self::wrap(self.peek().join_shared_to_target(more.peek(), Some(implied)))
    }
}
