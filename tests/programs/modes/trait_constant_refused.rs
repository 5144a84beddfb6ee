// Generic code would read this as an exec value, though it was never checked as code.
use vstd::prelude::*;

verus! {

trait Limited { const LIMIT: u8; }

impl Limited for bool {
    spec const LIMIT: u8 = 1; //~ mode: constant must have the mode that it has in the trait
}

}
