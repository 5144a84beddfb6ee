//! The state of a loop is a position in the sequence of items that its iterator will give.
use std::iter::IteratorSpec;
use verus_builtin::Ghost;
use vstd::pervasive::arbitrary;
use vstd::seq::Seq;

pub struct VerusForLoopWrapper<I: Iterator> {
    pub index: Ghost<int>,
    pub history: Ghost<Seq<I::Item>>,
    /// The iterator as it was when the loop began.
    pub snapshot: Ghost<I>,
    pub iter: I,
}

impl<I: Iterator> VerusForLoopWrapper<I> {
    /// How many items were given.
    #[verifier::inline]
    pub open spec fn index(self) -> int { self.index@ }

    /// The items that were given.
    #[verifier::inline]
    pub open spec fn history(self) -> Seq<I::Item> { self.history@ }

    /// All the items, those still to come included.
    #[verifier::inline]
    #[verifier::prophetic]
    pub open spec fn seq(self) -> Seq<I::Item> { self.snapshot@.remaining() }

    #[verifier::prophetic]
    pub open spec fn wf(self) -> bool { progress(self, self) && tracks(self, &self.iter) }
}

pub open spec fn trigger_peek_implications<T>(value: T) -> bool { true }

#[verifier::inline]
pub open spec fn start<I: Iterator>(iter: &I) -> VerusForLoopWrapper<I> {
    VerusForLoopWrapper {
        index: Ghost::new(0),
        history: Ghost::new(Seq::empty()),
        snapshot: Ghost::new(*iter),
        iter: *iter,
    }
}

#[verifier::inline]
pub open spec fn advance<I: Iterator>(
    state: VerusForLoopWrapper<I>,
    iter: &I,
    item: I::Item,
) -> VerusForLoopWrapper<I> {
    VerusForLoopWrapper {
        index: Ghost::new(state.index() + 1),
        history: Ghost::new(state.history().push(item)),
        snapshot: state.snapshot,
        iter: *iter,
    }
}

#[verifier::inline]
#[verifier::prophetic]
pub open spec fn progress<I: Iterator>(
    first: VerusForLoopWrapper<I>,
    state: VerusForLoopWrapper<I>,
) -> bool {
    &&& state.snapshot == first.snapshot
    &&& 0 <= state.index() <= state.seq().len()
    &&& state.history().len() == state.index()
    &&& forall|i: int| 0 <= i < state.index() ==> #[trigger] state.history()[i] == state.seq()[i]
    &&& trigger_peek_implications(state.snapshot@.peek(state.index()))
}

#[verifier::inline]
#[verifier::prophetic]
pub open spec fn tracks<I: Iterator>(state: VerusForLoopWrapper<I>, iter: &I) -> bool {
    &&& state.iter == *iter
    &&& I::obeys_prophetic_iter_laws(iter)
    &&& I::will_return_none(iter) ==> state.snapshot@.will_return_none()
    &&& I::remaining(iter).len() == state.seq().len() - state.index()
    &&& forall|i: int| 0 <= i < I::remaining(iter).len() ==>
        #[trigger] I::remaining(iter)[i] == state.seq()[state.index() + i]
}

/// What the loop's pattern stands for in its invariants.
#[verifier::inline]
pub open spec fn upcoming<I: Iterator>(state: VerusForLoopWrapper<I>) -> I::Item {
    state.snapshot@.peek(state.index()).unwrap_or(arbitrary())
}

#[verifier::inline]
#[verifier::prophetic]
pub open spec fn finished<I: Iterator>(state: VerusForLoopWrapper<I>) -> bool {
    state.index() == state.seq().len() && state.snapshot@.will_return_none()
}

#[verifier::inline]
pub open spec fn terminates<I: Iterator>(state: VerusForLoopWrapper<I>, iter: &I) -> bool {
    I::decrease(iter) is Some
}

#[verifier::inline]
pub open spec fn measure<I: Iterator>(state: VerusForLoopWrapper<I>, iter: &I) -> nat {
    I::decrease(iter)->0
}
