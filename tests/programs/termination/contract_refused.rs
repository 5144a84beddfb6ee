// A contract may not speak of itself.
use vstd::prelude::*;

verus! {

fn contrary(n: u8)
    requires !call_requires(contrary, (n,)), //~ termination: cyclic dependency in the requires/ensures
{
}

}
