use vstd::arithmetic::power::pow;
use vstd::prelude::*;

verus! {

pub assume_specification[u32::checked_pow](base: u32, exponent: u32) -> (power: Option<u32>)
    ensures power matches Some(power) ==> power == pow(base as int, exponent as nat);

pub assume_specification<T>[<[T]>::reverse](slice: &mut [T])
    ensures final(slice)@ == old(slice)@.reverse();

fn a_program_gives_the_contract(bytes: &mut Vec<u8>)
    requires old(bytes)@ == seq![1u8, 2],
{
    if let Some(power) = 2u32.checked_pow(5) {
        assert(power == pow(2, 5));
    }
    bytes.reverse();
    assert(bytes[0] == 2);
    assert(bytes[0] == 1); //~ verification: assertion failed
}

}
