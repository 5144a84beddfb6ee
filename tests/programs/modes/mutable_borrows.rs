// Ghost code writes through a reference whose target cannot be exec memory.
use vstd::prelude::*;

verus! {

tracked struct Counter { ghost value: int }

proof fn bump(tracked counter: &mut Counter)
    ensures final(counter).value == old(counter).value + 1,
{
    counter.value = counter.value + 1;
}

fn count(Tracked(counter): Tracked<&mut Counter>)
    ensures final(counter).value == old(counter).value + 2,
{
    proof {
        bump(counter);
        bump(counter);
    }
}

}
