// rustc prefers a method of std to the crate's, even one that the library does not declare.
use vstd::prelude::*;

verus! {

trait Extras {
    fn halved(self) -> u32;
    fn cast_signed(&self) -> u32;
}

impl Extras for u32 {
    fn halved(self) -> u32 { self / 2 }
    fn cast_signed(&self) -> u32 { 0 }
}

fn extends(x: u32) {
    x.halved();
    Extras::cast_signed(&x);
    (&x).cast_signed();
    x.cast_signed(); //~ unsupported: `u32::cast_signed`
    u32::cast_signed(&x); //~ unsupported: `u32::cast_signed`
}

struct Ticks;

impl Ticks {
    fn fuse(&self) -> u8 { 0 }
}

#[verifier::external]
impl Iterator for Ticks {
    type Item = u8;
    fn next(&mut self) -> Option<u8> { None }
}

fn iterates(ticks: Ticks) {
    (&ticks).fuse();
    ticks.fuse(); //~ unsupported: `Ticks::fuse`
}

}
