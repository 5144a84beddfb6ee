// A tracked value of type `!` shows that the code is unreachable.
use vstd::prelude::*;

verus! {

proof fn absurd(tracked never: !)
    ensures false,
{
    never
}

}
