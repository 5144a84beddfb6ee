use vstd::prelude::*;

verus! {

fn copy(source: &Vec<u8>) -> (target: Vec<u8>)
    ensures target@ == source@,
{
    let mut target = Vec::new();
    for x in it: source
        invariant target@ == source@.take(it.index()),
    {
        target.push(*x);
    }
    target
}

fn backward() {
    let mut seen = Vec::new();
    for i in it: (1..=3u8).rev()
        invariant seen@ == it.history(),
    {
        seen.push(i);
    }
    assert(seen@ == seq![3u8, 2, 1]);
}

fn collected(v: Vec<u8>) {
    let again: Vec<u8> = v.into_iter().collect();
    assert(again@ == v@);
}

fn an_empty_range(n: u8) {
    for i in 5..n {
        assert(5 <= i < n);
    }
    assert(n >= 5); //~ verification: assertion failed
}

fn a_range_stops_short() {
    for i in 0..3u8 {
        assert(i < 2); //~ verification: assertion failed
    }
}

}
