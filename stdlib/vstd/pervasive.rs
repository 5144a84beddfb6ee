//! Small things that many proofs need.
use verus_builtin::{call_ensures, call_requires};

/// Some value of the type, the same every time.
pub uninterp spec fn arbitrary<A>() -> A;

/// Always true: a term for a quantifier to be triggered on.
pub open spec fn trigger<A>(value: A) -> bool { true }

pub closed spec fn spec_affirm(claim: bool) -> bool
    recommends claim,
{
    claim
}

/// Checks a claim and then forgets it.
pub proof fn affirm(claim: bool)
    requires claim,
{
}

pub proof fn assert(claim: bool)
    requires claim,
    ensures claim,
{
}

pub axiom fn proof_from_false<A>() -> (tracked value: A)
    requires false;

pub fn unreached<A>() -> A requires false;

pub fn runtime_assert(claim: bool) requires claim;

pub fn print_u64(value: u64);

pub open spec fn allow_panic() -> bool { false }

pub open spec fn strictly_cloned<T: Clone>(source: T, copy: T) -> bool {
    call_ensures(T::clone, (&source,), copy)
}

/// `copy` came from `source` by `clone` or by a move; a container may do either.
pub open spec fn cloned<T: Clone>(source: T, copy: T) -> bool {
    source == copy || strictly_cloned(source, copy)
}

pub trait FnWithRequiresEnsures<Args, Output> {
    spec fn requires(&self, args: Args) -> bool;
    spec fn ensures(&self, args: Args, result: Output) -> bool;
}

impl<Args, Output, F: FnOnce<Args, Output = Output>> FnWithRequiresEnsures<Args, Output> for F {
    #[verifier::inline]
    open spec fn requires(&self, args: Args) -> bool { call_requires(*self, args) }

    #[verifier::inline]
    open spec fn ensures(&self, args: Args, result: Output) -> bool {
        call_ensures(*self, args, result)
    }
}

/// The ghost state of a `for` loop, under the older protocol.
pub trait ForLoopGhostIterator {
    type ExecIter;
    type Item;
    type Decrease;

    /// Ties the state to the iterator.
    spec fn exec_invariant(&self, iter: &Self::ExecIter) -> bool;

    /// Ties the state to the loop's first.
    spec fn ghost_invariant(&self, first: Option<&Self>) -> bool;

    /// The state once `iter` has given one more item.
    spec fn ghost_advance(&self, iter: &Self::ExecIter) -> Self where Self: Sized;

    spec fn ghost_peek_next(&self) -> Option<Self::Item>;
    spec fn ghost_decrease(&self) -> Option<Self::Decrease>;
    spec fn ghost_ensures(&self) -> bool;
}

pub trait ForLoopGhostIteratorNew {
    type GhostIter;

    spec fn ghost_iter(&self) -> Self::GhostIter;
}

/// `set` and `set_and_swap` are inherent methods; this name is for programs that import it.
pub trait VecAdditionalExecFns<T> {}
