use vstd::prelude::*;

verus! {

struct Stride;

impl std::iter::Step for Stride { //~ type: Sealed
    open spec fn distance(self, end: Self) -> int { 1 }
    open spec fn forward(self, count: int) -> Self { self }
}

impl std::slice::SliceIndex<[u8]> for Stride { //~ type: Sealed
    type Output = u8;

    open spec fn fits(&self, len: nat) -> bool { true }
    open spec fn selects(&self, whole: Seq<u8>, part: &u8) -> bool { false }
    open spec fn replaces(&self, before: Seq<u8>, part: &u8, after: Seq<u8>) -> bool { false }
}

}
