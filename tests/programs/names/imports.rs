// Globs, renames, re-exports and cycles of imports all lead to the one item.
use vstd::prelude::*;

verus! {

mod shapes {
    pub use super::colours::*;

    pub enum Shape { Round, Square(u8) }

    pub mod sides {
        pub open spec fn of_square() -> u8 { 4 }
        pub(crate) fn count() -> (n: u8) ensures n == of_square() { 4 }
    }
}

mod colours {
    pub use super::shapes::*;
    pub use self::Colour::*;

    pub enum Colour { Red, Green }
}

// The first glob can be resolved only through the second.
use sides::*;
use colours::*;
use crate::shapes::Shape::{self, Square as Boxy};

// The wider of two globs of one module decides how far its names go.
mod twice {
    use super::shapes::sides::*;
    pub use super::shapes::sides::*;
}

proof fn through_the_wider_glob() {
    assert(twice::of_square() == 4);
}

fn use_them(shape: Shape) {
    let colour = Red;
    assert(colour is Red);
    let sides = count();
    assert(sides == 4);
    if let Boxy(_) = shape {
        assert(shape is Square);
    }
}

} // verus!

fn main() {}
