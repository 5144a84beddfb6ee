// The proof of an assertion is thrown away, so it spends and changes nothing.
use vstd::prelude::*;

verus! {

struct Token;

proof fn spend(tracked token: Token) {}

proof fn spends(tracked token: Token) {
    assert(true) by {
        spend(token); //~ mode: expression has mode spec, expected mode proof
    }
}

proof fn assigns() {
    let mut count = 0int;
    assert(true) by {
        count = 1; //~ mode: assignment is not allowed
    }
}

}
