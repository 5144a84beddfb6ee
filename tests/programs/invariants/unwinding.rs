// A function that must not unwind calls only those that will not.
use vstd::prelude::*;

verus! {

fn checked(n: u8) no_unwind when n > 0 {}

fn careful(n: u8) no_unwind when n > 1 {
    checked(n);
}

}
