//! Threads, whose results keep the postcondition of the closure that they ran.
use verus_builtin::{call_ensures, call_requires, Tracked};

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
pub struct JoinHandle<T>(T);

impl<T> JoinHandle<T> {
    /// What is known of the thread's result.
    pub uninterp spec fn predicate(&self, result: T) -> bool;

    /// Gives `Err` where the thread panicked.
    pub fn join(self) -> (outcome: Result<T, ()>)
        ensures outcome is Ok ==> self.predicate(outcome->Ok_0);
}

pub fn spawn<F: FnOnce()
    -> T + Send + 'static, T: Send + 'static>(work: F) -> (handle: JoinHandle<T>)
    requires call_requires(work, ()),
    ensures
        forall|result: T| #[trigger] handle.predicate(result) ==> call_ensures(work, (), result);

#[verifier::external_body]
pub struct ThreadId(u64);

/// Evidence of which thread is running, so it cannot leave that thread.
#[verifier::external_body]
pub tracked struct IsThread(());

impl !Send for IsThread {}
impl !Sync for IsThread {}

impl Clone for IsThread {
    fn clone(&self) -> Self returns *self;
}

impl Copy for IsThread {}

impl IsThread {
    pub uninterp spec fn view(&self) -> ThreadId;

    pub axiom fn agrees(tracked self, tracked other: Self)
        ensures self@ == other@;
}

pub fn thread_id() -> (current: (ThreadId, Tracked<IsThread>)) ensures current.0 == current.1@@;

pub axiom fn ghost_thread_id() -> (tracked current: IsThread);
