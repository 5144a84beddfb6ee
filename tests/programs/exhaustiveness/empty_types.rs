use vstd::prelude::*;

verus! {

fn known_to_match() -> (n: u8)
    ensures n == 3,
{
    let result: Result<u8, !> = Ok(3);
    match result { Ok(n) => n }
}

proof fn a_ghost_value_misses_the_match(tracked result: Result<u8, !>) {
    match result { Ok(_) => assert(result is Ok) } //~ verification: unable to prove this pattern
}

proof fn a_ghost_value_misses_the_let(tracked result: Result<u8, !>) {
    let tracked Ok(_) = result; //~ verification: unable to prove this pattern
    assert(result is Ok);
}

}
