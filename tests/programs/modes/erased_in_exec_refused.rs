// Exec code cannot see what is erased by comparing or casting.
use vstd::prelude::*;

verus! {

#[derive(PartialEq, Eq, Structural)]
struct Hinted {
    ghost hint: bool, //~ mode: must have mode exec
}

#[derive(Clone, Copy)]
tracked enum Phase { Early, Late }

fn number(phase: Phase) -> u8 {
    phase as u8 //~ mode: cannot use proof-mode expression in executable context
}

}
