// The run-time halves of pointers, cells, atomics, locks and threads.
use std::sync::Arc;
use vstd::atomic::PAtomicU32;
use vstd::cell::pcell_maybe_uninit::PCell;
use vstd::prelude::*;
use vstd::rwlock::RwLock;
use vstd::simple_pptr::PPtr;

verus! {

fn through_pointer(value: u64) -> u64 {
    let (pointer, Tracked(mut permission)) = PPtr::empty();
    pointer.put(Tracked(&mut permission), value);
    let taken = pointer.take(Tracked(&mut permission));
    pointer.free(Tracked(permission));
    taken
}

fn through_cell(first: u8, second: u8) -> (u8, u8) {
    let (cell, Tracked(mut permission)) = PCell::new(first);
    let replaced = cell.replace(Tracked(&mut permission), second);
    (replaced, *cell.borrow(Tracked(&permission)))
}

fn through_atomic() -> u32 {
    let (atomic, Tracked(mut permission)) = PAtomicU32::new(40);
    atomic.fetch_add(Tracked(&mut permission), 2);
    atomic.load(Tracked(&permission))
}

fn through_lock() -> u8 {
    let lock = Arc::new(RwLock::new(1u8, Ghost(|value: u8| value < 10)));
    let shared = lock.clone();
    let writer = vstd::thread::spawn(move || {
        let (_, handle) = shared.acquire_write();
        handle.release_write(9);
    });
    let _ = writer.join();
    let handle = lock.acquire_read();
    let value = *handle.borrow();
    handle.release_read();
    value
}

} // verus!

fn main() {
    assert_eq!(through_pointer(11), 11);
    assert_eq!(through_cell(1, 2), (1, 2));
    assert_eq!(through_atomic(), 42);
    assert_eq!(through_lock(), 9);
}
