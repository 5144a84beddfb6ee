use vstd::prelude::*;

verus! {

fn a_library_function_demands_the_precondition(value: Option<u8>) {
    let halve = |x: u8| -> (half: u8) requires x % 2 == 0, ensures half * 2 == x { x / 2 };
    let half = Some(8u8).map(halve);
    assert(half == Some(4u8));
    value.map(halve); //~ verification: precondition not satisfied
}

fn so_does_a_lazy_default(value: Option<u8>) {
    let absurd = || -> (n: u8) requires false, ensures false { 0 };
    value.unwrap_or_else(absurd); //~ verification: precondition not satisfied
}

fn a_postcondition_says_nothing_before_a_call() {
    let absurd = || -> (n: u8) requires false, ensures false { 0 };
    assert(false); //~ verification: assertion failed
}

}
