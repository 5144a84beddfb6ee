// rustc prefers a method of std to the crate's, even one that the library does not declare.
use vstd::prelude::*;

verus! {

trait Extras {
    fn swap_bytes(self) -> u32;
    fn halved(self) -> u32;
    fn to_le(&self) -> u32;
}

impl Extras for u32 {
    fn swap_bytes(self) -> u32 { 0 }
    fn halved(self) -> u32 { self / 2 }
    fn to_le(&self) -> u32 { 0 }
}

fn extends(x: u32) {
    x.halved();
    (&x).to_le();
    Extras::swap_bytes(x);
    x.to_le(); //~ unsupported: `u32::to_le`
    u32::to_le(&x); //~ unsupported: `u32::to_le`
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
