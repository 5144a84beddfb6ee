//! Prophecy variables: a proof may speak of a value before the program settles it.
use verus_builtin::{Ghost, Structural};
use vstd::seq::Seq;

/// Settled by exec code, whose values no prophecy can influence.
#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
pub struct Prophecy<T>(Ghost<T>);

impl<T: Structural> Prophecy<T> {
    pub uninterp spec fn view(self) -> T;

    pub fn new() -> Self;

    pub fn resolve(self, value: &T) ensures self@ == *value;
}

/// Settled by ghost code, with a value that depends on no prophecy or only on unsettled ones.
#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
pub tracked struct ProphecyGhost<T>(Ghost<T>);

impl<T> ProphecyGhost<T> {
    #[verifier::prophetic]
    pub uninterp spec fn value(&self) -> T;

    pub axiom fn new() -> (tracked prophecy: Self);

    pub axiom fn resolve_dependent_2<U, V>(
        tracked self,
        tracked first: &ProphecyGhost<U>,
        tracked second: &ProphecyGhost<V>,
        f: spec_fn(U, V) -> T,
    )
        ensures self.value() == f(first.value(), second.value());

    pub proof fn resolve_dependent<U>(
        tracked self,
        tracked other: &ProphecyGhost<U>,
        f: spec_fn(U) -> T,
    )
        ensures self.value() == f(other.value()),
    {
        self.resolve_dependent_2(other, other, |value: U, again: U| f(value));
    }

    pub proof fn resolve_dependent_3<U, V, W>(
        tracked self,
        tracked first: &ProphecyGhost<U>,
        tracked second: &ProphecyGhost<V>,
        tracked third: &ProphecyGhost<W>,
        f: spec_fn(U, V, W) -> T,
    )
        ensures self.value() == f(first.value(), second.value(), third.value()),
    {
        let tracked pair = ProphecyGhost::<(U, V)>::new();
        self.resolve_dependent_2(&pair, third, |pair: (U, V), w: W| f(pair.0, pair.1, w));
        pair.resolve_dependent_2(first, second, |u: U, v: V| (u, v));
    }

    pub proof fn resolve(tracked self, value: T)
        ensures self.value() == value,
    {
        self.resolve_dependent(&ProphecyGhost::<bool>::new(), |unused: bool| value);
    }
}

/// A sequence that is settled one element at a time.
pub tracked struct ProphecySeq<T> {
    tracked rest: ProphecyGhost<Seq<T>>,
}

impl<T> ProphecySeq<T> {
    #[verifier::prophetic]
    pub closed spec fn seq(&self) -> Seq<T> { self.rest.value() }

    pub proof fn new() -> (tracked prophecy: Self) { ProphecySeq { rest: ProphecyGhost::new() } }

    pub proof fn resolve_nil(tracked self)
        ensures self.seq() == Seq::<T>::empty(),
    {
        self.rest.resolve(Seq::empty());
    }

    pub proof fn resolve_cons(tracked &mut self, first: T)
        ensures old(self).seq() == seq![first] + final(self).seq(),
    {
        let tracked mut whole = ProphecyGhost::new();
        vstd::modes::tracked_swap(&mut whole, &mut self.rest);
        whole.resolve_dependent(&self.rest, |rest: Seq<T>| seq![first] + rest);
    }
}
