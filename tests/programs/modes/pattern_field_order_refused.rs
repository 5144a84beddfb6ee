// A pattern with its fields out of order does not promote ghost data.
use vstd::prelude::*;

verus! {

struct Token;

tracked struct Pair { ghost copy: Token, tracked real: Token }

tracked enum Either { Copied(ghost Token), Real(tracked Token) }

proof fn spend(tracked token: Token) {}

proof fn take_apart(tracked pair: Pair) {
    let tracked Pair { real, copy } = pair;
    spend(copy); //~ mode: expression has mode spec, expected mode proof
}

proof fn mix(tracked either: Either) {
    match either {
        Either::Copied(token) | Either::Real(token) => {} //~ mode: different modes
    }
}

proof fn assemble(tracked first: Token, second: Token) -> (tracked pair: Pair) {
    Pair { real: second, copy: first } //~ mode: expression has mode spec, expected mode proof
}

}
