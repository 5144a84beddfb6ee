//! Ghost state that keeps tracked values in store. A protocol says what the store holds for each
//! sum of all shares, and a share may borrow what is sure to be there.
use super::Loc;
use std::marker::PhantomData;
use vstd::prelude::*;

pub trait Protocol<K, V>: Sized {
    spec fn unit() -> Self;

    spec fn op(self, other: Self) -> Self;

    /// Whether the store may hold `stored` while this is the sum of all shares.
    spec fn rel(self, stored: IMap<K, V>) -> bool;

    proof fn op_unit(x: Self)
        ensures Self::op(x, Self::unit()) == x;

    proof fn commutative(x: Self, y: Self)
        ensures Self::op(x, y) == Self::op(y, x);

    proof fn associative(x: Self, y: Self, z: Self)
        ensures Self::op(x, Self::op(y, z)) == Self::op(Self::op(x, y), z);
}

pub open spec fn incl<K, V, P: Protocol<K, V>>(part: P, whole: P) -> bool {
    exists|rest: P| P::op(part, rest) == whole
}

pub open spec fn set_op<K, V, P: Protocol<K, V>>(outcomes: ISet<(P, IMap<K, V>)>, added: P)
    -> ISet<(P, IMap<K, V>)>
{
    outcomes.map(|outcome: (P, IMap<K, V>)| (P::op(outcome.0, added), outcome.1))
}

pub open spec fn guards<K, V, P: Protocol<K, V>>(share: P, lent: IMap<K, V>) -> bool {
    forall|frame: P, stored: IMap<K, V>| #![all_triggers]
        P::op(share, frame).rel(stored) ==> lent.submap_of(stored)
}

pub open spec fn updates<K, V, P: Protocol<K, V>>(before: P, after: P) -> bool {
    forall|frame: P, stored: IMap<K, V>| #![all_triggers]
        P::op(before, frame).rel(stored) ==> P::op(after, frame).rel(stored)
}

pub open spec fn deposits<K, V, P: Protocol<K, V>>(before: P, given: IMap<K, V>, after: P) -> bool {
    forall|frame: P, stored: IMap<K, V>| #![all_triggers] P::op(before, frame).rel(stored)
        ==> stored.dom().disjoint(given.dom()) && P::op(after, frame).rel(stored.union_prefer_right(given))
}

pub open spec fn withdraws<K, V, P: Protocol<K, V>>(before: P, after: P, taken: IMap<K, V>) -> bool {
    forall|frame: P, stored: IMap<K, V>| #![all_triggers] P::op(before, frame).rel(stored)
        ==> taken.submap_of(stored) && P::op(after, frame).rel(stored.remove_keys(taken.dom()))
}

pub open spec fn exchanges<K, V, P: Protocol<K, V>>(before: P, given: IMap<K, V>, after: P, taken: IMap<K, V>)
    -> bool
{
    forall|frame: P, stored: IMap<K, V>| #![all_triggers] P::op(before, frame).rel(stored) ==> {
        &&& stored.dom().disjoint(given.dom())
        &&& taken.submap_of(stored.union_prefer_right(given))
        &&& P::op(after, frame).rel(stored.union_prefer_right(given).remove_keys(taken.dom()))
    }
}

pub open spec fn exchanges_nondeterministic<K, V, P: Protocol<K, V>>(
    before: P, given: IMap<K, V>, outcomes: ISet<(P, IMap<K, V>)>,
) -> bool {
    forall|frame: P, stored: IMap<K, V>| #![all_triggers] P::op(before, frame).rel(stored)
        ==> exists|after: P, taken: IMap<K, V>, left: IMap<K, V>| #![all_triggers] {
            &&& outcomes.contains((after, taken))
            &&& stored.dom().disjoint(given.dom()) && left.dom().disjoint(taken.dom())
            &&& stored.union_prefer_right(given) =~= left.union_prefer_right(taken)
            &&& P::op(after, frame).rel(left)
        }
}

proof fn take_apart<K, V>(all: IMap<K, V>, taken: IMap<K, V>) -> (left: IMap<K, V>)
    requires taken.submap_of(all),
    ensures
        left == all.remove_keys(taken.dom()),
        left.dom().disjoint(taken.dom()),
        all == left.union_prefer_right(taken),
{
    let left = all.remove_keys(taken.dom());
    assert(all.dom() =~= left.dom() + taken.dom());
    assert(all =~= left.union_prefer_right(taken));
    left
}

proof fn one_outcome<K, V, P: Protocol<K, V>>(
    before: P, given: IMap<K, V>, after: P, taken: IMap<K, V>, outcomes: ISet<(P, IMap<K, V>)>,
)
    requires exchanges(before, given, after, taken), outcomes.contains((after, taken)),
    ensures exchanges_nondeterministic(before, given, outcomes),
{
    hide(IMap::union_prefer_right);
    hide(IMap::remove_keys);
    hide(IMap::submap_of);
    hide(ISet::disjoint);
    assert forall|frame: P, stored: IMap<K, V>| #[trigger] P::op(before, frame).rel(stored) implies ({
        let all = stored.union_prefer_right(given);
        let left = all.remove_keys(taken.dom());
        left.dom().disjoint(taken.dom()) && all == left.union_prefer_right(taken)
    }) by {
        take_apart(stored.union_prefer_right(given), taken);
    }
}

#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verifier::accept_recursive_types(P)]
pub tracked struct StorageResource<K, V, P>(PhantomData<(K, V, P)>);

// A share lets its thread both borrow stored values and take them.
unsafe impl<K, V: Send + Sync, P> Send for StorageResource<K, V, P> {}
unsafe impl<K, V: Send + Sync, P> Sync for StorageResource<K, V, P> {}

impl<K, V, P: Protocol<K, V>> StorageResource<K, V, P> {
    pub uninterp spec fn loc(self) -> Loc;

    pub uninterp spec fn value(self) -> P;

    pub axiom fn alloc(whole: P, tracked stored: IMap<K, V>) -> (tracked made: Self)
        requires whole.rel(stored),
        ensures made.value() == whole;

    pub axiom fn split(tracked self, first: P, second: P) -> (tracked parts: (Self, Self))
        requires P::op(first, second) == self.value(),
        ensures
            parts.0.loc() == self.loc() && parts.0.value() == first,
            parts.1.loc() == self.loc() && parts.1.value() == second;

    pub axiom fn join(tracked first: Self, tracked second: Self) -> (tracked sum: Self)
        requires first.loc() == second.loc(),
        ensures sum.loc() == first.loc(), sum.value() == P::op(first.value(), second.value());

    /// Gives what all the others hold, and what is in store.
    pub axiom fn validate(tracked &self) -> (rest: (P, IMap<K, V>))
        ensures P::op(self.value(), rest.0).rel(rest.1);

    pub axiom fn validate_with_shared(tracked &mut self, tracked beside: &Self) -> (rest: (P, IMap<K, V>))
        requires old(self).loc() == beside.loc(),
        ensures *final(self) == *old(self), P::op(P::op(old(self).value(), beside.value()), rest.0).rel(rest.1);

    pub axiom fn join_shared<'a>(tracked &'a self, tracked more: &'a Self) -> (tracked cover: &'a Self)
        requires more.loc() == self.loc(),
        ensures
            cover.loc() == self.loc(),
            incl(self.value(), cover.value()) && incl(more.value(), cover.value());

    pub axiom fn weaken<'a>(tracked &'a self, part: P) -> (tracked less: &'a Self)
        requires incl(part, self.value()),
        ensures less.loc() == self.loc(), less.value() == part;

    pub axiom fn guard(tracked share: &Self, wanted: IMap<K, V>) -> (tracked lent: &IMap<K, V>)
        requires guards(share.value(), wanted),
        ensures *lent == wanted;

    pub axiom fn exchange_nondeterministic_with_shared(
        tracked share: Self, tracked witness: &Self, tracked given: IMap<K, V>, outcomes: ISet<(P, IMap<K, V>)>,
    ) -> (tracked outcome: (Self, IMap<K, V>))
        requires
            share.loc() == witness.loc(),
            exchanges_nondeterministic(
                P::op(share.value(), witness.value()), given, set_op(outcomes, witness.value())),
        ensures outcome.0.loc() == share.loc(), outcomes.contains((outcome.0.value(), outcome.1));

    pub proof fn exchange_with_shared(
        tracked share: Self, tracked witness: &Self, tracked given: IMap<K, V>, after: P, taken: IMap<K, V>,
    ) -> (tracked outcome: (Self, IMap<K, V>))
        requires
            share.loc() == witness.loc(),
            exchanges(P::op(share.value(), witness.value()), given, P::op(after, witness.value()), taken),
        ensures outcome.0.loc() == share.loc(), outcome.0.value() == after, outcome.1 == taken,
    {
        hide(exchanges);
        hide(exchanges_nondeterministic);
        let outcomes = ISet::empty().insert((after, taken));
        let before = P::op(share.value(), witness.value());
        let joined = P::op(after, witness.value());
        assert(outcomes.contains((after, taken)));
        one_outcome(before, given, joined, taken, set_op(outcomes, witness.value()));
        Self::exchange_nondeterministic_with_shared(share, witness, given, outcomes)
    }

    proof fn with_unit(tracked self) -> (tracked parts: (Self, Self))
        ensures
            parts.0.loc() == self.loc() && parts.0.value() == self.value(),
            parts.1.loc() == self.loc() && parts.1.value() == P::unit(),
            forall|share: P| #[trigger] P::op(share, P::unit()) == share,
    {
        assert forall|share: P| #[trigger] P::op(share, P::unit()) == share by {
            P::op_unit(share);
        }
        self.split(self.value(), P::unit())
    }

    pub proof fn exchange_nondeterministic(
        tracked share: Self, tracked given: IMap<K, V>, outcomes: ISet<(P, IMap<K, V>)>,
    ) -> (tracked outcome: (Self, IMap<K, V>))
        requires exchanges_nondeterministic(share.value(), given, outcomes),
        ensures outcome.0.loc() == share.loc(), outcomes.contains((outcome.0.value(), outcome.1)),
    {
        let tracked (share, nothing) = share.with_unit();
        assert(set_op(outcomes, P::unit()) =~= outcomes);
        Self::exchange_nondeterministic_with_shared(share, &nothing, given, outcomes)
    }

    pub proof fn exchange(tracked share: Self, tracked given: IMap<K, V>, after: P, taken: IMap<K, V>)
        -> (tracked outcome: (Self, IMap<K, V>))
        requires exchanges(share.value(), given, after, taken),
        ensures outcome.0.loc() == share.loc(), outcome.0.value() == after, outcome.1 == taken,
    {
        let tracked (share, nothing) = share.with_unit();
        Self::exchange_with_shared(share, &nothing, given, after, taken)
    }

    pub proof fn deposit(tracked self, tracked given: IMap<K, V>, after: P) -> (tracked updated: Self)
        requires deposits(self.value(), given, after),
        ensures updated.loc() == self.loc(), updated.value() == after,
    {
        assert(forall|all: IMap<K, V>| #[trigger] all.remove_keys(IMap::<K, V>::empty().dom()) =~= all);
        Self::exchange(self, given, after, IMap::empty()).0
    }

    pub proof fn withdraw(tracked self, after: P, taken: IMap<K, V>) -> (tracked outcome: (Self, IMap<K, V>))
        requires withdraws(self.value(), after, taken),
        ensures outcome.0.loc() == self.loc(), outcome.0.value() == after, outcome.1 == taken,
    {
        assert(forall|stored: IMap<K, V>| #[trigger] stored.union_prefer_right(IMap::empty()) =~= stored);
        Self::exchange(self, IMap::tracked_empty(), after, taken)
    }

    pub proof fn update(tracked self, after: P) -> (tracked updated: Self)
        requires updates(self.value(), after),
        ensures updated.loc() == self.loc(), updated.value() == after,
    {
        assert(forall|stored: IMap<K, V>| #[trigger] stored.union_prefer_right(IMap::empty()) =~= stored);
        self.deposit(IMap::tracked_empty(), after)
    }
}
