// The future of a borrow can be the very closure whose precondition speaks of it.
use vstd::prelude::*;

verus! {

spec fn is_callable<F: Fn()>(slot: Option<F>) -> bool { call_requires(slot->0, ()) }

fn tie_the_knot() {
    let mut slot = None;
    let borrowed = &mut slot;
    let contrary = || requires !is_callable(*final(borrowed)) {}; //~ mode: precondition of a closure
    *borrowed = Some(contrary);
}

}
