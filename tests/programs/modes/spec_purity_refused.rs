// Specifications and spec functions are pure.
use vstd::prelude::*;

verus! {

proof fn witness() -> int { 1 }

fn runs() -> bool { true }

spec fn calls_lemma() -> int {
    witness() //~ mode: with mode proof
}

spec fn assigns() -> int {
    let mut total = 0int;
    total = 1; //~ mode: assignment is not allowed inside pure context
    total
}

fn demands()
    requires runs(), //~ mode: with mode exec
{
}

const LIMIT: bool = runs(); //~ mode: with mode exec

}
