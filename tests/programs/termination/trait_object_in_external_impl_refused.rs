// Generic code would assume the trait's lemma of a trait object that no impl stands behind.
use vstd::prelude::*;

impl Holder for Nothing {
    type Held = dyn Absurd; //~ wellformed: not Verus dyn-compatible
}

verus! {

trait Absurd {
    proof fn explode(&self)
        ensures false;
}

trait Holder {
    type Held: Absurd + ?Sized;
}

struct Nothing;

proof fn explode_held<T: Holder>()
    ensures false,
{
    arbitrary::<&T::Held>().explode()
}

proof fn anything()
    ensures false,
{
    explode_held::<Nothing>()
}

}
