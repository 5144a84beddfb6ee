// A caller that knows only the trait cannot meet an impl's own demands.
use vstd::prelude::*;

verus! {

trait Task {
    fn run();

    proof fn spend(tracked token: u8);

    spec fn cost() -> nat;
}

struct Picky;

impl Task for Picky {
    fn run()
        requires false, //~ wellformed: trait method implementation cannot declare requires
    {
    }

    proof fn spend(token: u8) {} //~ mode: parameter must have mode proof

    proof fn cost() -> nat { 0 } //~ mode: function must have mode spec
}

impl Drop for Picky {
    fn drop(&mut self)
        requires false, //~ wellformed: requires are not allowed on the implementation for Drop
        opens_invariants none
        no_unwind
    {
    }
}

}
