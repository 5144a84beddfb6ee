// flags: --dialect=2025-09-11
// Ghost code may write through the parameter only while it points where its caller promised.
use vstd::prelude::*;

verus! {

fn sets_exec_memory<'a>(Tracked(ghostly): Tracked<&'a mut u8>, real: &'a mut u8) {
    proof {
        ghostly = real; //~ mode: point elsewhere
        *ghostly = 1;
    }
}

}
