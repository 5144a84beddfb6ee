use vstd::atomic::PAtomicU8;
use vstd::cell::pcell::PCell;
use vstd::prelude::*;
use vstd::rwlock::RwLock;
use vstd::simple_pptr::PPtr;
use vstd::thread::spawn;

verus! {

fn pointer() {
    let (pointer, Tracked(mut permission)) = PPtr::new(1u8);
    *pointer.borrow_mut(Tracked(&mut permission)) += 1;
    let value = pointer.take(Tracked(&mut permission));
    assert(value == 2);
    let again = pointer.read(Tracked(&permission)); //~ verification: precondition not satisfied
}

fn cells() {
    let (first, Tracked(mut permission)) = PCell::new(1u8);
    let (second, _) = PCell::new(1u8);
    first.write(Tracked(&mut permission), 2);
    assert(*permission.value() == 2);
    second.write(Tracked(&mut permission), 3); //~ verification: precondition not satisfied
}

fn atomics() {
    let (atomic, Tracked(mut permission)) = PAtomicU8::new(254);
    atomic.fetch_add(Tracked(&mut permission), 1);
    let outcome = atomic.compare_exchange(Tracked(&mut permission), 0, 9);
    assert(outcome == Err::<u8, u8>(255));
    atomic.fetch_add(Tracked(&mut permission), 1); //~ verification: precondition not satisfied
}

fn a_weak_exchange_may_fail() {
    let (atomic, Tracked(mut permission)) = PAtomicU8::new(0);
    let outcome = atomic.compare_exchange_weak(Tracked(&mut permission), 0, 9);
    assert(outcome is Ok); //~ verification: assertion failed
}

fn locks() {
    let lock = RwLock::<u8, spec_fn(u8) -> bool>::new(2, Ghost(|x: u8| x % 2 == 0));
    let (value, handle) = lock.acquire_write();
    assert(value % 2 == 0);
    handle.release_write(3); //~ verification: precondition not satisfied
}

fn threads() {
    let handle = spawn(|| -> (answer: u8) ensures answer == 42 { 42 });
    let outcome = handle.join();
    assert(outcome is Ok ==> outcome->Ok_0 == 42);
    assert(outcome is Ok); //~ verification: assertion failed
}

}
