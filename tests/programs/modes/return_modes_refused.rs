// The operand of every `return` is mode-checked, even where it has no value.
use vstd::prelude::*;

verus! {

struct Token;

proof fn spend(tracked token: Token) {}

proof fn forge(first: bool, copy: Token, tracked real: Token) -> (tracked token: Token) {
    if first {
        return copy; //~ mode: expression has mode spec, expected mode proof
    }
    real
}

proof fn forge_in_passing(copy: Token) {
    return spend(copy); //~ mode: expression has mode spec, expected mode proof
}

proof fn leave_assertion()
    ensures false,
{
    assert(false) by {
        return; //~ mode: return is not allowed in an 'assert ... by' statement
    }
}

}
