use vstd::prelude::*;

verus! {

mod a {
    pub use super::b::X; //~ resolve: E0432
}

mod b {
    pub use super::a::X; //~ resolve: E0432
}

} // verus!

fn main() {}
