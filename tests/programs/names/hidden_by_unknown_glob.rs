// A glob of a module that verusc does not know may hide a name from outside its block.
use vstd::prelude::*;

verus! {
const MARKER: u8 = 1;

fn unhidden() -> u8 returns 1u8 { MARKER }

fn perhaps_hidden() -> u8 returns 1u8 {
    use other_crate::*;
    MARKER //~ unsupported: MARKER
}
}
