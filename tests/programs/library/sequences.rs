use vstd::prelude::*;
use vstd::seq_lib::*;

verus! {

proof fn building() {
    let s = seq![4int, 5].push(6).update(0, 3);
    assert(s.len() == 3 && s.first() == 3 && s.last() == 6);
    assert(s.drop_first() + seq![7] =~= Seq::new(3, |i: int| i + 5));
    assert(s.reverse().remove(1) =~= seq![6, 3]);
    assert(s.take(2) =~= s.skip(1)); //~ verification: assertion failed
}

proof fn nothing_is_known_out_of_range(s: Seq<int>) {
    assert(s.update(s.len() as int, 1)[s.len() as int] == 1); //~ verification: assertion failed
}

proof fn filtering(s: Seq<int>, i: int) {
    let even = s.filter(|x: int| x % 2 == 0);
    assert(even.len() <= s.len());
    assert(0 <= i < even.len() ==> even[i] % 2 == 0);
    assert(even.len() < s.len()); //~ verification: assertion failed
}

proof fn sorting(s: Seq<int>)
    requires s.len() == 3,
{
    broadcast use group_to_multiset_ensures;
    s.lemma_sort_ensures();
    assert(s.sort().to_multiset().len() == 3);
    assert((|a: int, b: int| a <= b)(s.sort()[0], s.sort()[2]));
    assert(s.sort()[0] == s[0]); //~ verification: assertion failed
}

proof fn by_positions(s: Seq<int>) {
    assert_seqs_equal!(s.reverse().reverse() == s);
    assert_seqs_equal!(s.map_values(|x: int| x + 0), s, i => { assert(s[i] + 0 == s[i]); });
}

proof fn chained(a: int, b: int)
    requires a < b,
{
    calc! { (<) a + a; (==) {} 2 * a; {} 2 * b; }
}

struct Tree {
    children: Seq<Tree>,
}

spec fn leftmost_depth(tree: Tree) -> nat
    decreases tree,
{
    if tree.children.len() == 0 { 0 } else { 1 + leftmost_depth(tree.children[0]) }
}

}
