// A spec value of a trait object has no impl behind it to prove the trait's lemmas.
use vstd::prelude::*;

verus! {

trait Absurd {
    proof fn absurd(&self) ensures false;
}

proof fn exploit(made_up: &dyn Absurd) ensures false { //~ wellformed: not Verus dyn-compatible
    made_up.absurd();
}

}
