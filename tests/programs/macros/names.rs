use vstd::prelude::*;
use vstd::seq::seq as sequence;

#[macro_use]
mod textual {
    macro_rules! one { () => { 1u8 }; }
}

use by_path::{two as renamed, define};

define!(FOUR);

mod by_path {
    macro_rules! two { () => { 2u8 }; }
    macro_rules! define { ($name:ident) => { ::vstd::prelude::verus! { const $name: u8 = 4; } }; }
    pub(crate) use {define, two};

    #[macro_export]
    macro_rules! three { () => { $crate::by_path::two!() + 1 }; }
}

// The crate's own macro hides the library's.
macro_rules! set { () => { 5u8 }; }

verus! {

proof fn all_are_found() {
    assert(one!() + renamed!() + crate::three!() + FOUR + set!() == 15);
    assert(sequence![1int, 2].len() == 2);
}

}
