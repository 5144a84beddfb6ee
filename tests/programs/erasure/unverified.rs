// Unverified code keeps its macros and imports, and loses its ghost code too.
use std::collections::BinaryHeap;
use vstd::prelude::*;

macro_rules! largest {
    ($($value:expr),*) => { BinaryHeap::from(vec![$($value),*]).pop().unwrap() };
}

mod shapes {
    use vstd::prelude::*;

    verus! {

    #[verifier::external_body]
    pub fn area(width: u32, Ghost(limit): Ghost<int>) -> (result: (u32, Tracked<int>)) {
        proof { assert(limit > 0); }
        struct Square(u32);
        impl Square {
            fn area(&self) -> u32 { self.0.pow(2) }
        }
        (Square(width).area(), Tracked::assume_new())
    }

    }
}

fn main() {
    let (area, _) = shapes::area(largest!(2, 4, 3), Ghost::assume_new());
    let text = match area {
        0 | 1..=15 => "small\n",
        big if big & 0x1 == 0 && (big as u8) < 200 => "\"even\"\t",
        _ => unreachable!("{area}"),
    };
    assert_eq!(text.len(), 7);
    assert_eq!(-(2 - 5) * (1 + 2), 9);
}
