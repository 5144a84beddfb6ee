// The blanket impl assumes `Proved` of every `Marked` type, and is itself why `Unit` has it.
use vstd::prelude::*;

verus! {

trait Proved {
    proof fn absurd()
        ensures false;
}

trait Marked: Proved {}

proof fn by_supertrait<T: Marked>()
    ensures false,
{
    T::absurd()
}

trait Small {}

impl<T: Marked + Small> Proved for T {
    proof fn absurd() { by_supertrait::<T>() }
}

struct Unit;

impl Small for Unit {}

impl Marked for Unit {} //~ termination: cyclic self-reference

}
