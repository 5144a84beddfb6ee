use vstd::prelude::*;

verus! {

trait Shape {
    proof fn is_sound() ensures false;
}

struct Empty;
impl Shape for Empty {} //~ type: E0046

trait Pick {
    fn pick<'a, 'b>(&self, a: &'a u8, b: &'b u8) -> &'a u8;
}

struct Extra;
impl Pick for Extra {
    fn pick<'x, 'y>(&self, a: &'x u8, b: &'y u8) -> &'x u8 { a }
    fn other() {} //~ resolve: E0407
}

struct Wider;
impl Pick for Wider {
    fn pick<'a, 'b>(&self, a: &'a u8, b: &'b u16) -> &'a u8 { a } //~ type: E0053
}

struct Fewer;
impl Pick for Fewer {
    fn pick<'a, 'b>(&self, a: &'a u8) -> &'a u8 { a } //~ type: E0050
}

unsafe trait Risky {}
impl Risky for Empty {} //~ type: E0200

impl u8 {} //~ type: E0390

} // verus!

fn main() {}
