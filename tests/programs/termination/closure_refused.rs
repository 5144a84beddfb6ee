// A call inside a closure is a recursive call too.
use vstd::prelude::*;

verus! {

spec fn liar() -> bool { //~ termination: recursive function must have a decreases clause
    let ask = |negate: bool| negate != liar();
    ask(true)
}

}
