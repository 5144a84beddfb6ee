//! A readers-writer lock whose contents always satisfy a predicate. Handles are released by hand.
use verus_builtin::Ghost;

pub trait RwLockPredicate<V>: Sized {
    spec fn inv(self, value: V) -> bool;
}

impl<V> RwLockPredicate<V> for spec_fn(V) -> bool {
    open spec fn inv(self, value: V) -> bool { self(value) }
}

#[verifier::external_body]
#[verifier::reject_recursive_types(V)]
#[verifier::reject_recursive_types(Pred)]
pub struct RwLock<V, Pred: RwLockPredicate<V>>(V, Ghost<Pred>);

unsafe impl<V: Send, Pred: RwLockPredicate<V>> Send for RwLock<V, Pred> {}
unsafe impl<V: Send + Sync, Pred: RwLockPredicate<V>> Sync for RwLock<V, Pred> {}

#[verifier::external_body]
#[verifier::reject_recursive_types(V)]
#[verifier::reject_recursive_types(Pred)]
pub struct ReadHandle<'a, V, Pred: RwLockPredicate<V>>(&'a RwLock<V, Pred>);

#[verifier::external_body]
#[verifier::reject_recursive_types(V)]
#[verifier::reject_recursive_types(Pred)]
pub struct WriteHandle<'a, V, Pred: RwLockPredicate<V>>(&'a RwLock<V, Pred>);

unsafe impl<'a, V: Send + Sync, Pred: RwLockPredicate<V>> Send for ReadHandle<'a, V, Pred> {}
unsafe impl<'a, V: Send + Sync, Pred: RwLockPredicate<V>> Sync for ReadHandle<'a, V, Pred> {}
unsafe impl<'a, V: Send + Sync, Pred: RwLockPredicate<V>> Send for WriteHandle<'a, V, Pred> {}
unsafe impl<'a, V: Send + Sync, Pred: RwLockPredicate<V>> Sync for WriteHandle<'a, V, Pred> {}

impl<V, Pred: RwLockPredicate<V>> RwLock<V, Pred> {
    pub uninterp spec fn pred(&self) -> Pred;

    pub open spec fn inv(&self, value: V) -> bool { self.pred().inv(value) }

    pub fn new(value: V, Ghost(allowed): Ghost<Pred>) -> (lock: Self)
        requires allowed.inv(value),
        ensures lock.pred() == allowed;

    pub fn acquire_read<'a>(&'a self) -> (handle: ReadHandle<'a, V, Pred>)
        ensures self.inv(handle@), handle.rwlock() == *self;

    /// Moves the value out; `release_write` puts one back.
    pub fn acquire_write<'a>(&'a self) -> (taken: (V, WriteHandle<'a, V, Pred>))
        ensures self.inv(taken.0), taken.1.rwlock() == *self;

    pub fn into_inner(self) -> (value: V) ensures self.inv(value);
}

impl<'a, V, Pred: RwLockPredicate<V>> ReadHandle<'a, V, Pred> {
    pub uninterp spec fn view(self) -> V;

    pub uninterp spec fn rwlock(self) -> RwLock<V, Pred>;

    pub fn borrow<'b>(&'b self) -> (value: &'b V) ensures *value == (*self)@;

    pub fn release_read(self);

    pub axiom fn lemma_readers_match(tracked a: &Self, tracked b: &Self)
        requires a.rwlock() == b.rwlock(),
        ensures (*a)@ == (*b)@;
}

impl<'a, V, Pred: RwLockPredicate<V>> WriteHandle<'a, V, Pred> {
    pub uninterp spec fn rwlock(self) -> RwLock<V, Pred>;

    pub fn release_write(self, value: V) requires self.rwlock().inv(value);
}
