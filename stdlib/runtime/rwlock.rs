//! A spin lock. A handle that is never released keeps the lock for ever.
use crate::vstd::ghost::Ghost;
use std::cell::UnsafeCell;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

const WRITER: usize = usize::MAX;

pub struct RwLock<V, Pred> {
    /// The number of readers, or `WRITER`.
    holders: AtomicUsize,
    /// `None` while a writer has the value.
    value: UnsafeCell<Option<V>>,
    allowed: PhantomData<fn() -> Pred>,
}

unsafe impl<V: Send + Sync, Pred> Sync for RwLock<V, Pred> {}

pub struct ReadHandle<'a, V, Pred>(&'a RwLock<V, Pred>);
pub struct WriteHandle<'a, V, Pred>(&'a RwLock<V, Pred>);

impl<V, Pred> RwLock<V, Pred> {
    pub fn new(value: V, _: Ghost) -> Self {
        RwLock { holders: AtomicUsize::new(0), value: UnsafeCell::new(Some(value)), allowed: PhantomData }
    }

    fn enter(&self, next: fn(usize) -> Option<usize>) {
        while self.holders.fetch_update(SeqCst, SeqCst, next).is_err() {
            std::thread::yield_now();
        }
    }

    pub fn acquire_read(&self) -> ReadHandle<'_, V, Pred> {
        self.enter(|holders| (holders < WRITER - 1).then(|| holders + 1));
        ReadHandle(self)
    }

    pub fn acquire_write(&self) -> (V, WriteHandle<'_, V, Pred>) {
        self.enter(|holders| (holders == 0).then(|| WRITER));
        (unsafe { &mut *self.value.get() }.take().unwrap(), WriteHandle(self))
    }

    pub fn into_inner(self) -> V {
        self.acquire_write().0
    }
}

impl<V, Pred> ReadHandle<'_, V, Pred> {
    pub fn borrow(&self) -> &V {
        unsafe { &*self.0.value.get() }.as_ref().unwrap()
    }

    pub fn release_read(self) {
        self.0.holders.fetch_sub(1, SeqCst);
    }
}

impl<V, Pred> WriteHandle<'_, V, Pred> {
    pub fn release_write(self, value: V) {
        unsafe { *self.0.value.get() = Some(value) };
        self.0.holders.store(0, SeqCst);
    }
}
