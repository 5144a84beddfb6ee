// Every type has spec values, so one of type `!` shows nothing.
use vstd::prelude::*;

verus! {

uninterp spec fn anything<T>() -> T;

proof fn by_coercion()
    ensures false,
{
    anything::<!>() //~ mode: never-to-any coercion is not allowed in spec mode
}

}
