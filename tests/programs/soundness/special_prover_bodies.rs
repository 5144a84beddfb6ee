// A function's special prover shows its own postconditions. All else is checked as usual.
use vstd::prelude::*;

verus! {

tracked struct Token { ghost id: int }

axiom fn forge() -> (tracked token: Token)
    requires false;

proof fn by_bits(x: u8) -> (tracked token: Token) by (bit_vector)
    ensures x & 0 == 0,
{
    forge() //~ verification: precondition not satisfied
}

proof fn in_ring(x: int) -> (tracked token: Token) by (integer_ring)
    ensures x * 0 == 0,
{
    forge() //~ verification: precondition not satisfied
}

trait Claims {
    proof fn bits(x: u8)
        ensures x == 1; //~ verification: postcondition not satisfied

    proof fn ring(x: int)
        ensures x == 1; //~ verification: postcondition not satisfied
}

impl Claims for () {
    proof fn bits(x: u8) by (bit_vector)
        ensures x | 0 == x,
    {}

    proof fn ring(x: int) by (integer_ring) {}
}

}
