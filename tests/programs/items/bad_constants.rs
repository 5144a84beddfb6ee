use vstd::prelude::*;

verus! {

fn negative(a: [u8; 1 - 2]) {} //~ type: E0080

fn by_zero(a: [u8; 1 / 0]) {} //~ type: E0080

fn wrong_type(a: [u8; 1u8]) {} //~ type: E0308

fn generic<const N: usize>(a: [u8; N + 1]) {} //~ type: generic parameters may not be used

enum Repeated {
    A = 1,
    B = 0,
    C, //~ type: E0081
}

} // verus!

fn main() {}
