use vstd::prelude::*;

verus! {

global size_of usize == 4;
global size_of isize == 8; //~ wellformed: already been set to 32 bits

} // verus!

fn main() {}
