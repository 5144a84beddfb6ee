// An early return hands back a tracked value like the end of the body does.
use vstd::prelude::*;

verus! {

struct Token;

proof fn pick(first: bool, tracked left: Token, tracked right: Token) -> (tracked token: Token) {
    if first {
        return left;
    }
    right
}

}
