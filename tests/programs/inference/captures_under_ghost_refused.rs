// A closure captures what it passes to a proof function, whatever becomes of the result.
use vstd::prelude::*;

verus! {

use std::rc::Rc;

proof fn inspect(tracked shared: &Rc<u8>) -> int { 1 }
spec fn describe(shared: &Rc<u8>) -> int { 1 }

fn sends<F: Fn() + Send>(task: F) {}

fn only_mentions(Tracked(shared): Tracked<Rc<u8>>) {
    sends(|| { let ghost n = describe(&shared); });
}

fn under_let_ghost(Tracked(shared): Tracked<Rc<u8>>) {
    sends(|| { let ghost n = inspect(&shared); }); //~ type: cannot be shared between threads
}

fn under_ghost(Tracked(shared): Tracked<Rc<u8>>) {
    sends(|| { let n = Ghost(inspect(&shared)); }); //~ type: cannot be shared between threads
}

}
