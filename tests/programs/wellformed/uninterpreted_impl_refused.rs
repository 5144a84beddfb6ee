// Nothing shows that this trait has an impl.
use vstd::prelude::*;

verus! {

trait Absurd {
    proof fn absurd(&self) ensures false;
}

uninterp spec fn conjure() -> impl Absurd; //~ wellformed: needs a body

}
