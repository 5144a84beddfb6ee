// Generic code may be given any function of the crate that takes such arguments.
use vstd::prelude::*;

verus! {

fn set(cell: &mut Ghost<bool>, value: Ghost<bool>)
    ensures *final(cell) == value,
{
    *cell = value;
}

spec fn ends_true<C, F: Fn(C, Ghost<bool>)>(write: F, cell: C) -> bool {
    write.ensures((cell, Ghost(true)), ())
}

fn contradict<C, F: Fn(C, Ghost<bool>)>(write: F, cell: C)
    requires forall|cell: C, value: Ghost<bool>| write.requires((cell, value)),
{
    let opposite = Ghost(!ends_true(write, cell)); //~ mode: prophetic value not allowed
    write(cell, opposite);
}

trait Oracle {
    spec fn says(&self, cell: &mut Ghost<bool>) -> bool;
}

struct Setter<F>(F);

impl<F: Fn(&mut Ghost<bool>, Ghost<bool>)> Oracle for Setter<F> {
    spec fn says(&self, cell: &mut Ghost<bool>) -> bool {
        self.0.ensures((cell, Ghost(true)), ())
    }
}

fn ask(oracle: &dyn Oracle, cell: &mut Ghost<bool>) {
    *cell = Ghost(!oracle.says(cell)); //~ mode: prophetic value not allowed
}

fn start(cell: &mut Ghost<bool>) {
    contradict(set, cell);
}

}
