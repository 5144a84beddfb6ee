// A named argument is no assignment, and a name in a template is a use of the variable.
use vstd::prelude::*;

verus! {
fn named(width: usize) {
    let mut total = 1u8;
    let text = format!("{total} {0:>width$} {{nothing}}", 2u8, total = 5u8);
    assert(total == 1);
    assert(total == 5); //~ verification: assertion failed
}

fn evaluated(large: u8) {
    format!("{sum}", sum = large + 1); //~ verification: overflow
}
}
