// A binding has the mode of the field that it names, wherever it stands in the pattern.
use vstd::prelude::*;

verus! {

struct Token;

tracked struct Pair { ghost copy: Token, tracked real: Token }

proof fn spend(tracked token: Token) {}

proof fn take_apart(tracked pair: Pair) {
    let tracked Pair { real, copy } = pair;
    spend(real);
}

}
