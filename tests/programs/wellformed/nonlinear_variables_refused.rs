// A nonlinear query knows only the variables of its own statement.
use vstd::prelude::*;

verus! {

proof fn square(x: int, y: int)
    requires y == 0,
{
    assert(x * x >= 0) by (nonlinear_arith) {
        assert(y == 0); //~ wellformed: not mentioned in requires/ensures
    }
}

}
