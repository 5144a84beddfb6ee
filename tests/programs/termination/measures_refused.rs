// Without a measure, a definition could contradict itself.
use vstd::prelude::*;

verus! {

spec fn liar() -> bool { //~ termination: recursive function must have a decreases clause
    !liar()
}

proof fn ping() //~ termination: recursive function must have a decreases clause
    ensures false,
{
    pong();
}

proof fn pong()
    ensures false,
    decreases 0int,
{
    ping();
}

fn spin() {
    loop {} //~ termination: loop must have a decreases clause
}

}
