use vstd::prelude::*;

fn halve(x: u8) -> u8 { x / 2 }

impl<T> Cell<T> {
    fn into_inner(self) -> T { self.value }
}

verus! {

struct Cell<T> { value: T }

assume_specification[halve](x: u8) -> (half: u8)
    requires x % 2 == 0,
    ensures half * 2 == x;

#[verifier::external_fn_specification]
fn specify_into_inner<U>(cell: Cell<U>) -> (value: U)
    ensures value == cell.value,
{
    cell.into_inner()
}

fn caller() {
    let half = halve(Cell { value: 6 }.into_inner());
    assert(half == 3);
    halve(half); //~ verification: precondition not satisfied
}

} // verus!

fn main() {}
