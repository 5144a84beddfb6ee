// A spec copy of a mutable reference borrows nothing, so nothing is written through it.
use vstd::prelude::*;

verus! {

tracked struct Counter { ghost value: int }

proof fn through_copy(counter: &mut Counter) {
    counter.value = 0; //~ mode: cannot mutate through a spec-mode mutable reference
}

proof fn of_ghost_variable() {
    let mut number = 0u8;
    let tracked reference = &mut number; //~ mode: cannot take mutable borrow of ghost-mode place
}

proof fn of_exec_memory(tracked flag: &mut bool) {
    *flag = true; //~ mode: cannot mutate exec-mode place in proof-code
}

}
