//! Fractions of a ghost value. Any fraction reads it, and only the whole changes it.
use super::agree::AgreementRA;
use super::algebra::{Resource, ResourceAlgebra};
use super::product::ProductRA;
use super::Loc;
use vstd::modes::tracked_swap;
use vstd::prelude::*;

pub enum FractionRA { Frac(real), Invalid }

impl FractionRA {
    pub open spec fn new(amount: real) -> Self
        recommends 0real < amount <= 1real,
    {
        FractionRA::Frac(amount)
    }

    pub open spec fn frac(self) -> real
        recommends self is Frac,
    {
        self->Frac_0
    }
}

impl ResourceAlgebra for FractionRA {
    open spec fn valid(self) -> bool { self matches FractionRA::Frac(amount) && 0real < amount <= 1real }

    open spec fn op(x: Self, y: Self) -> Self {
        let sum = FractionRA::Frac(x->Frac_0 + y->Frac_0);
        if x.valid() && y.valid() && sum.valid() { sum } else { FractionRA::Invalid }
    }

    proof fn commutative(x: Self, y: Self) {}

    proof fn associative(x: Self, y: Self, z: Self) {}

    proof fn valid_op(x: Self, y: Self) {}
}

pub proof fn lemma_whole_fraction_has_no_frame(whole: FractionRA)
    requires whole == FractionRA::Frac(1real),
    ensures forall|frame: FractionRA| !#[trigger] FractionRA::op(whole, frame).valid(),
{}

type Share<T> = ProductRA<FractionRA, AgreementRA<T>>;

spec fn share<T>(amount: real, value: T) -> Share<T> {
    ProductRA { left: FractionRA::Frac(amount), right: AgreementRA::Agree(value) }
}

pub tracked struct FracGhost<T> {
    tracked held: Resource<Share<T>>,
}

impl<T> FracGhost<T> {
    pub closed spec fn id(self) -> Loc { self.held.loc() }

    pub closed spec fn view(self) -> T { self.held.value().right@ }

    pub closed spec fn frac(self) -> real { self.held.value().left.frac() }

    pub open spec fn valid(self, id: Loc, amount: real) -> bool { self.id() == id && self.frac() == amount }

    pub proof fn new(value: T) -> (tracked whole: Self)
        ensures whole@ == value, whole.frac() == 1real,
    {
        FracGhost { held: Resource::alloc(share(1real, value)) }
    }

    pub proof fn dummy() -> (tracked any: Self) { Self::new(arbitrary()) }

    /// Leaves a fraction of some other value.
    pub proof fn take(tracked &mut self) -> (tracked taken: Self)
        ensures taken == *old(self),
    {
        FracGhost { held: self.held.extract() }
    }

    pub proof fn bounded(tracked &self)
        ensures 0real < self.frac() <= 1real,
    {
        self.held.validate();
    }

    pub proof fn bounded_with(tracked &mut self, tracked beside: &Self)
        requires old(self).id() == beside.id(),
        ensures *final(self) == *old(self), 0real < old(self).frac() + beside.frac() <= 1real,
    {
        self.held.validate_2(&beside.held);
    }

    pub proof fn agree(tracked &self, tracked other: &Self)
        requires self.id() == other.id(),
        ensures self@ == other@,
    {
        self.held.join_shared(&other.held).validate();
    }

    pub proof fn split_to(tracked &mut self, amount: real) -> (tracked part: Self)
        requires 0real < amount < old(self).frac(),
        ensures
            part.valid(old(self).id(), amount) && part@ == old(self)@,
            final(self).valid(old(self).id(), old(self).frac() - amount) && final(self)@ == old(self)@,
    {
        self.held.validate();
        let (kept, given) = (share(self.frac() - amount, self@), share(amount, self@));
        let tracked (mut rest, held) = self.held.extract().split(kept, given);
        tracked_swap(&mut self.held, &mut rest);
        FracGhost { held }
    }

    pub proof fn split(tracked &mut self) -> (tracked half: Self)
        ensures
            half.valid(old(self).id(), old(self).frac() / 2real) && half@ == old(self)@,
            final(self).valid(old(self).id(), old(self).frac() / 2real) && final(self)@ == old(self)@,
    {
        self.bounded();
        self.split_to(self.frac() / 2real)
    }

    pub proof fn combine(tracked &mut self, tracked more: Self)
        requires old(self).id() == more.id(),
        ensures
            final(self).valid(more.id(), old(self).frac() + more.frac()),
            final(self)@ == old(self)@ && more@ == old(self)@,
    {
        let tracked mut sum = self.held.extract().join(more.held);
        sum.validate();
        tracked_swap(&mut self.held, &mut sum);
    }

    pub proof fn update(tracked &mut self, value: T)
        requires old(self).frac() == 1real,
        ensures final(self).valid(old(self).id(), 1real), final(self)@ == value,
    {
        self.held.validate();
        let tracked mut updated = self.held.extract().update(share(1real, value));
        tracked_swap(&mut self.held, &mut updated);
    }

    pub proof fn update_with(tracked &mut self, tracked rest: &mut Self, value: T)
        requires old(self).id() == old(rest).id(), old(self).frac() + old(rest).frac() == 1real,
        ensures
            old(self)@ == old(rest)@,
            final(self).valid(old(self).id(), old(self).frac()) && final(self)@ == value,
            final(rest).valid(old(rest).id(), old(rest).frac()) && final(rest)@ == value,
    {
        self.bounded();
        rest.bounded();
        let amount = rest.frac();
        self.combine(rest.take());
        self.update(value);
        let tracked mut part = self.split_to(amount);
        tracked_swap(rest, &mut part);
    }
}
