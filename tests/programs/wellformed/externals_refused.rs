// Verified code knows nothing of an external item.
use vstd::prelude::*;

verus! {

#[verifier::external]
struct Handle;

#[verifier::external]
fn launch() {}

fn holds(handle: Handle) {} //~ wellformed: cannot use type

fn calls() {
    launch(); //~ wellformed: cannot use function
}

}
