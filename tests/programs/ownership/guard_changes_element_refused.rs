// The vector stays borrowed while a guard decides about one of its elements.
use vstd::prelude::*;

verus! {

fn clears(mut slots: Vec<Option<u8>>) {
    match slots[0] {
        Some(_) if { slots.clear(); true } => {}, //~ ownership: E0502
        _ => {},
    }
}

}
