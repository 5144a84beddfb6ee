// A panic drops the locals in reverse order, so an earlier one's destructor runs after a later one's.
use vstd::prelude::*;

verus! {

struct Watcher<'a>(Option<&'a u8>);

impl<'a> Drop for Watcher<'a> {
    fn drop(&mut self)
        opens_invariants none
        no_unwind
    {
    }
}

fn may_panic() {}

fn dismiss(watcher: Watcher) {}

fn watches_freed_memory() {
    let watcher;
    let boxed = Box::new(1u8);
    watcher = Watcher(Some(&*boxed)); //~ ownership: E0713
    may_panic();
    dismiss(watcher);
}

fn is_dropped_first() {
    let boxed = Box::new(1u8);
    let watcher = Watcher(Some(&*boxed));
    may_panic();
    dismiss(watcher);
}

}
