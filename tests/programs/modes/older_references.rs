// flags: --dialect 2025-01-01
// Before references were values, ghost code could write through any tracked parameter.
use vstd::prelude::*;

verus! {

proof fn raise(tracked flag: &mut bool)
    ensures *flag,
{
    *flag = true;
}

fn pass_on(Tracked(flag): Tracked<&mut bool>)
    ensures *flag,
{
    proof { raise(flag); }
}

fn start() {
    let tracked mut flag = false;
    pass_on(Tracked(&mut flag));
    assert(flag);
}

}
