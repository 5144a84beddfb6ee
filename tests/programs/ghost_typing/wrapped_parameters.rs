use vstd::prelude::*;

verus! {

fn bounded(x: u8, Ghost(limit): Ghost<int>) -> (r: (u8, Ghost<int>))
    requires x < limit <= 255,
    ensures r.0 <= limit, r.1@ == limit + 1,
{
    (x + 1, Ghost(limit + 1))
}

fn caller() {
    let (y, Ghost(next)) = bounded(3, Ghost(10));
    assert(y <= 10 && next == 11);
    let mut g = Ghost(0int);
    proof { g@ = next; }
    assert(g@ == 11);
    bounded(10, Ghost(10)); //~ verification: precondition not satisfied
}

}
