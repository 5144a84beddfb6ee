use vstd::prelude::*;

verus! {

trait Source {
    type Item;
    spec fn first(&self) -> Self::Item;
}

trait Buffered: Source {
    spec fn last(&self) -> Self::Item;
}

struct Bytes;

impl Source for Bytes {
    type Item = u8;
    spec fn first(&self) -> Self::Item { 1 }
}

impl Buffered for Bytes {
    spec fn last(&self) -> Self::Item { 2 }
}

// The shorthand looks through supertraits, and may stand in the bounds that define it.
spec fn ends<S>(source: S) -> (S::Item, S::Item) where S::Item: Sized, S: Buffered {
    (source.first(), source.last())
}

spec fn sum<S: Buffered<Item = u8>>(source: S) -> int {
    source.first() + source.last()
}

type Pair<T = u8> = (T, T);

proof fn use_them() {
    let pair: Pair = ends(Bytes);
    assert(pair == (1u8, 2u8));
    assert(sum(Bytes) == 3);
    assert(sum(Bytes) == 4); //~ verification: assertion failed
}

} // verus!

fn main() {}
