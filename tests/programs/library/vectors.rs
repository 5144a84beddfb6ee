use std::collections::VecDeque;
use vstd::prelude::*;

verus! {

fn editing() {
    let mut v = vec![1u8, 2, 3];
    v.insert(0, 0);
    v[1] = 9;
    let last = v.pop();
    let moved = v.swap_remove(0);
    assert(last == Some(3u8) && moved == 0 && v@ == seq![2u8, 9]);
    v.remove(2); //~ verification: precondition not satisfied
}

fn slicing(v: &Vec<u8>)
    requires v.len() == 4,
{
    let middle = &v[1..3];
    assert(middle@ == seq![v[1], v[2]]);
    let (left, right) = v.split_at(1);
    assert(left@ + right@ == v@);
    let missing = v.get(4);
    assert(missing is None);
    let backward = &v[3..2]; //~ verification: precondition not satisfied
}

fn writing_through_a_part(v: &mut Vec<u8>)
    requires old(v).len() == 3,
    ensures final(v)@ == old(v)@.update(2, 7),
{
    let tail = &mut v[1..];
    tail[1] = 7;
}

fn cloning<T: Clone>(numbers: &Vec<u64>, others: &Vec<T>) {
    let (a, b) = (numbers.clone(), others.clone());
    assert(a@ == numbers@ && b.len() == others.len());
    assert(b@ == others@); //~ verification: assertion failed
}

fn queueing() {
    let mut queue = VecDeque::new();
    queue.push_back(1u8);
    queue.push_front(0);
    let front = queue.pop_front();
    assert(front == Some(0u8) && queue@ == seq![1u8]);
    let second = queue[1]; //~ verification: precondition not satisfied
}

}
