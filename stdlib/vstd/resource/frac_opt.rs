//! Fractions of a tracked value. Any fraction borrows it, and the whole takes it out.
use super::storage_protocol::{Protocol, StorageResource};
use super::Loc;
use vstd::modes::tracked_swap;
use vstd::prelude::*;

enum Claim<T> { Nothing, Part(Option<T>, real), Clash }

spec fn store_of<T>(contents: Option<T>) -> IMap<(), T> {
    if contents is Some { IMap::empty().insert((), contents->0) } else { IMap::empty() }
}

impl<T> Protocol<(), T> for Claim<T> {
    closed spec fn unit() -> Self { Claim::Nothing }

    closed spec fn op(self, other: Self) -> Self {
        match (self, other) {
            (Claim::Nothing, claim) | (claim, Claim::Nothing) => claim,
            (Claim::Part(mine, x), Claim::Part(theirs, y)) if mine == theirs && x > 0real && y > 0real =>
                Claim::Part(mine, x + y),
            _ => Claim::Clash,
        }
    }

    closed spec fn rel(self, stored: IMap<(), T>) -> bool {
        self matches Claim::Part(contents, amount) && amount == 1real && stored =~= store_of(contents)
    }

    proof fn op_unit(x: Self) {}

    proof fn commutative(x: Self, y: Self) {}

    proof fn associative(x: Self, y: Self, z: Self) {}
}

type Share<T> = StorageResource<(), T, Claim<T>>;

pub tracked struct Frac<T> {
    tracked share: Share<T>,
}

/// The whole of a place that holds no value.
pub tracked struct Empty<T> {
    tracked share: Share<T>,
}

impl<T> Empty<T> {
    #[verifier::type_invariant]
    spec fn is_whole(self) -> bool { self.share.value() == Claim::<T>::Part(None, 1real) }

    pub closed spec fn id(self) -> Loc { self.share.loc() }

    proof fn fresh() -> (tracked place: Self) {
        Empty { share: StorageResource::alloc(Claim::Part(None, 1real), IMap::tracked_empty()) }
    }

    pub proof fn new(tracked _value: T) -> (tracked place: Self) { Self::fresh() }

    pub proof fn put_resource(tracked self, tracked value: T) -> (tracked whole: Frac<T>)
        ensures whole.valid(self.id(), 1real), whole.resource() == value,
    {
        use_type_invariant(&self);
        let tracked mut given = IMap::tracked_empty();
        given.tracked_insert((), value);
        Frac { share: self.share.deposit(given, Claim::Part(Some(value), 1real)) }
    }
}

impl<T> Frac<T> {
    #[verifier::type_invariant]
    spec fn is_filled(self) -> bool { self.share.value() matches Claim::Part(Some(_), _) }

    pub closed spec fn id(self) -> Loc { self.share.loc() }

    pub closed spec fn resource(self) -> T { self.share.value()->Part_0->0 }

    pub closed spec fn frac(self) -> real { self.share.value()->Part_1 }

    pub open spec fn valid(self, id: Loc, amount: real) -> bool { self.id() == id && self.frac() == amount }

    pub proof fn new(tracked value: T) -> (tracked whole: Self)
        ensures whole.resource() == value, whole.frac() == 1real,
    {
        Empty::fresh().put_resource(value)
    }

    pub proof fn borrow(tracked &self) -> (tracked value: &T)
        ensures *value == self.resource(),
    {
        use_type_invariant(self);
        StorageResource::guard(&self.share, store_of(Some(self.resource()))).tracked_borrow(())
    }

    pub proof fn take_resource(tracked self) -> (tracked parts: (T, Empty<T>))
        requires self.frac() == 1real,
        ensures parts.0 == self.resource(), parts.1.id() == self.id(),
    {
        use_type_invariant(&self);
        let wanted = store_of(Some(self.resource()));
        let tracked (share, mut taken) = self.share.withdraw(Claim::Part(None, 1real), wanted);
        (taken.tracked_remove(()), Empty { share })
    }

    pub proof fn bounded(tracked &self)
        ensures 0real < self.frac() <= 1real,
    {
        use_type_invariant(self);
        self.share.validate();
    }

    pub proof fn bounded_with(tracked &mut self, tracked beside: &Self)
        requires old(self).id() == beside.id(),
        ensures *final(self) == *old(self), 0real < old(self).frac() + beside.frac() <= 1real,
    {
        use_type_invariant(&*self);
        use_type_invariant(beside);
        self.share.validate_with_shared(&beside.share);
    }

    pub proof fn agree(tracked &self, tracked other: &Self)
        requires self.id() == other.id(),
        ensures self.resource() == other.resource(),
    {
        use_type_invariant(self);
        use_type_invariant(other);
        self.share.join_shared(&other.share).validate();
    }

    pub proof fn split_to(tracked &mut self, amount: real) -> (tracked part: Self)
        requires 0real < amount < old(self).frac(),
        ensures
            part.valid(old(self).id(), amount),
            final(self).valid(old(self).id(), old(self).frac() - amount),
            part.resource() == old(self).resource() && final(self).resource() == old(self).resource(),
    {
        use_type_invariant(&*self);
        let contents = Some(self.resource());
        let kept = Claim::Part(contents, self.frac() - amount);
        Frac { share: split_off(&mut self.share, kept, Claim::Part(contents, amount)) }
    }

    pub proof fn split(tracked &mut self) -> (tracked half: Self)
        ensures
            half.valid(old(self).id(), old(self).frac() / 2real),
            final(self).valid(old(self).id(), old(self).frac() / 2real),
            half.resource() == old(self).resource() && final(self).resource() == old(self).resource(),
    {
        self.bounded();
        self.split_to(self.frac() / 2real)
    }

    pub proof fn combine(tracked &mut self, tracked more: Self)
        requires old(self).id() == more.id(),
        ensures
            final(self).valid(more.id(), old(self).frac() + more.frac()),
            final(self).resource() == old(self).resource() && more.resource() == old(self).resource(),
    {
        use_type_invariant(&*self);
        use_type_invariant(&more);
        self.share.validate_with_shared(&more.share);
        absorb(&mut self.share, more.share);
    }
}

proof fn split_off<T>(tracked held: &mut Share<T>, kept: Claim<T>, given: Claim<T>) -> (tracked part: Share<T>)
    requires kept.op(given) == old(held).value(),
    ensures
        final(held).loc() == old(held).loc() && final(held).value() == kept,
        part.loc() == old(held).loc() && part.value() == given,
{
    let tracked mut whole = Empty::fresh().share;
    tracked_swap(held, &mut whole);
    let tracked (mut rest, part) = whole.split(kept, given);
    tracked_swap(held, &mut rest);
    part
}

proof fn absorb<T>(tracked held: &mut Share<T>, tracked more: Share<T>)
    requires old(held).loc() == more.loc(),
    ensures final(held).loc() == more.loc(), final(held).value() == old(held).value().op(more.value()),
{
    let tracked mut first = Empty::fresh().share;
    tracked_swap(held, &mut first);
    let tracked mut sum = StorageResource::join(first, more);
    tracked_swap(held, &mut sum);
}
