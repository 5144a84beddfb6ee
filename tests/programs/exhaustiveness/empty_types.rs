use std::convert::Infallible;
use vstd::prelude::*;

verus! {

fn known_to_match() -> (n: u8)
    ensures n == 3,
{
    let result: Result<u8, Infallible> = Ok(3);
    match result { Ok(n) => n }
}

proof fn a_ghost_value_misses_the_match()
    ensures false,
{
    let result: Result<u8, Infallible> = Err(arbitrary());
    match result { Ok(_) => {} } //~ verification: unable to prove this pattern
}

proof fn a_ghost_value_misses_the_let()
    ensures false,
{
    let result: Result<u8, Infallible> = Err(arbitrary());
    let Ok(_) = result; //~ verification: unable to prove this pattern
}

}
