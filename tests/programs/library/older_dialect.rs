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

pub struct Tree {
    pub children: Map<int, Tree>,
}

spec fn depth_along(tree: Tree, key: int) -> nat
    decreases tree,
{
    if tree.children.contains_key(key) { 1 + depth_along(tree.children[key], key) } else { 0 }
}

spec fn depth_through_a_missing_child(tree: Tree) -> nat
    decreases tree,
{
    1 + depth_through_a_missing_child(tree.children[0]) //~ verification: could not prove termination
}

proof fn properties_are_lemmas(s: Seq<int>, a: Set<int>, b: Set<int>)
    requires s.len() > 2, a.finite(), b.finite(),
{
    vstd::seq_lib::lemma_seq_properties::<int>();
    vstd::set_lib::lemma_set_properties::<int>();
    assert(s.skip(1).skip(1).to_multiset() == s.skip(2).to_multiset());
    assert((a + b).len() + (a * b).len() == a.len() + b.len());
    assert((a + b).len() == a.len() + b.len()); //~ verification: assertion failed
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

fn cells_hold_an_option() {
    let (cell, Tracked(mut permission)) = vstd::cell::PCell::<u8>::empty();
    assert(permission@ == vstd::pcell_opt![cell.id() => None::<u8>]);
    cell.put(Tracked(&mut permission), 1);
    assert(permission@.value == Some(1u8));
    assert(permission.opt_value() is None); //~ verification: assertion failed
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
