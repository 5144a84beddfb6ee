//! The state of a loop is whatever ghost iterator its iterator names.
use vstd::pervasive::{arbitrary, ForLoopGhostIterator, ForLoopGhostIteratorNew};

macro_rules! clause {
    ($name:ident($($parameters:tt)*) -> $result:ty $body:block) => {
        #[verifier::inline]
        pub open spec fn $name<I: ForLoopGhostIteratorNew>($($parameters)*) -> $result
            where I::GhostIter: ForLoopGhostIterator<ExecIter = I>
        $body
    };
}

clause!(start(iter: &I) -> I::GhostIter { I::ghost_iter(iter) });

clause!(progress(first: I::GhostIter, state: I::GhostIter) -> bool {
    state.ghost_invariant(Some(&first))
});

clause!(tracks(state: I::GhostIter, iter: &I) -> bool { state.exec_invariant(iter) });

clause!(upcoming(state: I::GhostIter) -> <I::GhostIter as ForLoopGhostIterator>::Item {
    state.ghost_peek_next().unwrap_or(arbitrary())
});

clause!(finished(state: I::GhostIter) -> bool { state.ghost_ensures() });

clause!(terminates(state: I::GhostIter, iter: &I) -> bool { true });

clause!(measure(state: I::GhostIter, iter: &I) -> <I::GhostIter as ForLoopGhostIterator>::Decrease {
    state.ghost_decrease().unwrap_or(arbitrary())
});

#[verifier::inline]
pub open spec fn advance<I>(state: I::GhostIter, iter: &I, item: I::Item) -> I::GhostIter
    where I: Iterator + ForLoopGhostIteratorNew, I::GhostIter: ForLoopGhostIterator<ExecIter = I>
{
    state.ghost_advance(iter)
}
