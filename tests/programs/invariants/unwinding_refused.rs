// A conditional promise not to unwind holds only under its condition.
use vstd::prelude::*;

verus! {

fn checked(n: u8) no_unwind when n > 0 {}

fn careless(n: u8) no_unwind {
    checked(n); //~ verification: will not unwind
}

}
