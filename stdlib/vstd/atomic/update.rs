//! Atomic updates: what the caller of a logically atomic function does at the one moment at which
//! the function takes effect.
//!
//! The private items are for the code that `atomically` and `try_open_atomic_update!` stand for.
//! They are sound only in the places where that code has them.
use crate::vstd::prelude::*;
use std::marker::PhantomData;

pub enum UpdateControlFlow { Commit, Abort }

impl UpdateControlFlow {
    pub open spec fn is_commit(self) -> bool { self is Commit }

    pub open spec fn is_abort(self) -> bool { self is Abort }
}

/// The output of an update, which says whether the update took effect or may be tried again.
pub trait UpdateTry {
    spec fn branch(self) -> UpdateControlFlow;
}

/// The output of an update that cannot be aborted.
pub struct Commit<T>(pub T);

impl<T> View for Commit<T> {
    type V = T;

    #[verifier::inline]
    open spec fn view(&self) -> T { self.0 }
}

impl<T> Commit<T> {
    pub proof fn get(tracked self) -> (tracked contents: T)
        ensures contents == self.0,
    {
        let tracked Commit(contents) = self;
        contents
    }
}

impl UpdateTry for () {
    open spec fn branch(self) -> UpdateControlFlow { UpdateControlFlow::Commit }
}

impl<T> UpdateTry for Commit<T> {
    open spec fn branch(self) -> UpdateControlFlow { UpdateControlFlow::Commit }
}

impl<T, E> UpdateTry for Result<T, E> {
    open spec fn branch(self) -> UpdateControlFlow {
        if self is Ok { UpdateControlFlow::Commit } else { UpdateControlFlow::Abort }
    }
}

/// The `atomically` clause of one function. A value stands for the arguments of one call.
pub trait UpdatePredicate<X, Y>: Sized {
    spec fn req(self, input: X) -> bool;

    spec fn ens(self, input: X, output: Y) -> bool;

    /// The invariants that the caller may open around the update.
    open spec fn outer_mask(self) -> ISet<int> { ISet::empty() }

    /// Those that the caller must leave closed, for the function to open.
    open spec fn inner_mask(self) -> ISet<int> { ISet::empty() }
}

/// The right to take an `X` from the caller, and the duty to give it a `Y` in the same step.
#[verifier::external_body]
#[verifier::reject_recursive_types(X)]
#[verifier::reject_recursive_types(Y)]
#[verifier::reject_recursive_types(Pred)]
pub tracked struct AtomicUpdate<X, Y, Pred>(PhantomData<(*mut X, *mut Y, *mut Pred)>);

unsafe impl<X: Send, Y: Send, Pred> Send for AtomicUpdate<X, Y, Pred> {}
unsafe impl<X, Y, Pred> Sync for AtomicUpdate<X, Y, Pred> {}

impl<X, Y, Pred> AtomicUpdate<X, Y, Pred> {
    pub uninterp spec fn pred(self) -> Pred;

    /// Whether it is ever committed.
    #[verifier::prophetic]
    pub uninterp spec fn resolves(self) -> bool;

    /// What the caller gives when it is.
    #[verifier::prophetic]
    pub uninterp spec fn input(self) -> X;

    /// What the caller then gets.
    #[verifier::prophetic]
    pub uninterp spec fn output(self) -> Y;
}

impl<X, Y, Pred: UpdatePredicate<X, Y>> AtomicUpdate<X, Y, Pred> {
    pub open spec fn req(self, input: X) -> bool { self.pred().req(input) }

    pub open spec fn ens(self, input: X, output: Y) -> bool { self.pred().ens(input, output) }

    pub open spec fn outer_mask(self) -> ISet<int> { self.pred().outer_mask() }

    pub open spec fn inner_mask(self) -> ISet<int> { self.pred().inner_mask() }
}

/// The arguments that a predicate stands for, as a tuple.
pub uninterp spec fn pred_args<Pred, Args>(pred: Pred) -> Args;

#[verifier::prophetic]
pub open spec fn is_committed<X, Y, Pred>(update: AtomicUpdate<X, Y, Pred>, input: X, output: Y)
    -> bool
{
    update.resolves() && update.input() == input && update.output() == output
}

// ---- The function's side ----

/// The first precondition of every logically atomic function. An `atomically` call makes it true.
#[verifier::inline]
pub open spec fn is_made_for<X, Y, Pred, Args>(update: AtomicUpdate<X, Y, Pred>, args: Args) -> bool {
    pred_args::<Pred, Args>(update.pred()) == args
}

#[verifier::external_body]
#[verifier::reject_recursive_types(X)]
#[verifier::reject_recursive_types(Y)]
#[verifier::reject_recursive_types(Pred)]
pub tracked struct OpenUpdate<X, Y, Pred>(PhantomData<(*mut X, *mut Y, *mut Pred)>);

impl<X, Y, Pred> OpenUpdate<X, Y, Pred> {
    pub uninterp spec fn update(self) -> AtomicUpdate<X, Y, Pred>;

    pub uninterp spec fn input(self) -> X;
}

axiom fn open<X, Y, Pred: UpdatePredicate<X, Y>>(tracked update: AtomicUpdate<X, Y, Pred>)
    -> (tracked opened: (OpenUpdate<X, Y, Pred>, X))
    ensures opened.0.update() == update, opened.0.input() == opened.1, update.req(opened.1),
    opens_invariants update.outer_mask();

axiom fn close<X, Y: UpdateTry, Pred: UpdatePredicate<X, Y>>(
    tracked guard: OpenUpdate<X, Y, Pred>,
    tracked output: Y,
) -> (tracked left: Result<(), AtomicUpdate<X, Y, Pred>>)
    requires
        #![verifier::custom_err("cannot show that the atomic postcondition holds")]
        guard.update().ens(guard.input(), output),
    ensures
        output.branch() is Commit ==> left is Ok && is_committed(guard.update(), guard.input(), output),
        output.branch() is Abort ==> left == Err::<(), _>(guard.update());

// ---- The caller's side ----

/// How far the caller's block has come in its current round.
pub tracked enum Round { Started, Aborted, Committed }

/// A new update for the function, and a twin that never leaves the caller's block.
fn begin_call<X, Y, Pred>() -> (made: (Tracked<AtomicUpdate<X, Y, Pred>>, Tracked<AtomicUpdate<X, Y, Pred>>))
    ensures made.0@ == made.1@,
    opens_invariants none
    no_unwind;

/// The last argument of a call. The caller's block is checked as if it ran during that call.
fn atomically<X, Y, Pred>(update: Tracked<AtomicUpdate<X, Y, Pred>>, block: ())
    -> Tracked<AtomicUpdate<X, Y, Pred>>;

axiom fn perform<X, Y: UpdateTry, Pred: UpdatePredicate<X, Y>>(
    tracked update: &AtomicUpdate<X, Y, Pred>,
    tracked round: &mut Round,
    tracked input: X,
) -> (tracked output: Y)
    requires
        #![verifier::custom_err("the update can be made only once in an `atomically` block")]
        *old(round) is Started,
        #![verifier::custom_err("cannot show that the atomic precondition holds")]
        update.req(input),
    ensures
        update.ens(input, output),
        output.branch() is Commit ==> *final(round) is Committed && is_committed(*update, input, output),
        output.branch() is Abort ==> *final(round) is Aborted,
    opens_invariants update.inner_mask();
