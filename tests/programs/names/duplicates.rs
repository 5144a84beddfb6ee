use vstd::prelude::*;

verus! {

mod other {
    pub struct Taken {}
    pub fn once() {}
}

struct Taken {}
use other::Taken; //~ resolve: E0255

use other::once;
use other::once; //~ resolve: E0252

fn twice() {}
fn twice() {} //~ resolve: E0428

// Types and values have separate names.
struct Both { x: u8 }
fn Both() {}

struct Fields {
    x: u8,
    x: u8, //~ resolve: E0124
}

enum Variants {
    A,
    A, //~ resolve: E0428
}

fn parameters<T, T>() {} //~ resolve: E0403

} // verus!

fn main() {}
