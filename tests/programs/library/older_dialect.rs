// flags: --dialect=2025-09-11
use vstd::prelude::*;

verus! {

proof fn sets_may_be_infinite(s: Set<int>, list: Seq<int>) {
    broadcast use vstd::set::group_set_axioms;
    vstd::seq::axiom_seq_push_len(list, 1);
    assert(Set::new(|x: int| x > 0).contains(1));
    assert(list.to_set().finite());
    assert(Map::new(|k: int| k > 0, |k: int| -k)[2] == -2);
    assert(s.insert(0).len() > 0); //~ verification: assertion failed
}

fn loops_have_positions(source: &Vec<u8>, target: &mut Vec<u8>)
    requires old(target).len() == 0,
    ensures target@ == source@,
{
    for x in it: source.iter()
        invariant it.elements == source@, target@ == it@, target.len() == it.pos,
    {
        target.push(*x);
    }
}

fn ranges_have_a_cursor() {
    let mut sum = 0u8;
    for i in it: 2..5u8
        invariant sum == it.cur - 2,
    {
        sum += 1;
    }
    assert(sum == 3);
    assert(sum == 5); //~ verification: assertion failed
}

}
