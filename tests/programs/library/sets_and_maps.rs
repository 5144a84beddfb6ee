use vstd::multiset::Multiset;
use vstd::prelude::*;
use vstd::set_lib::*;

verus! {

proof fn finite_sets(a: Set<int>, b: Set<int>) {
    assert(set![1int, 2, 1].len() == 2);
    assert((a + b) - b <= a);
    lemma_len_union(a, b);
    assert((a + b).len() <= a.len() + b.len());
    assert((a + b).len() == a.len() + b.len()); //~ verification: assertion failed
}

proof fn ranges() {
    assert(Set::<int>::range(3, 8).len() == 5);
    assert(Set::<int>::range(3, 8).contains(8)); //~ verification: assertion failed
}

proof fn infinite_sets() {
    let even = ISet::new(|x: int| x % 2 == 0);
    assert(even.contains(4) && even.complement().contains(5));
    assert(even.intersect(iset![1, 2]).finite());
    assert(even.insert(1).len() == even.len() + 1); //~ verification: assertion failed
}

proof fn a_predicate_need_not_give_a_finite_set() {
    assert(Set::new(|x: int| x > 0) is Some); //~ verification: assertion failed
}

proof fn maps(m: Map<int, bool>) {
    let n = m.insert(1, true).remove(2);
    assert(n[1] && !n.contains_key(2));
    assert(map![1int => false].union_prefer_right(n) =~= n);
    assert_maps_equal!(n.map_values(|b: bool| !!b) == n);
    assert(n.dom() =~= m.dom()); //~ verification: assertion failed
}

proof fn infinite_maps() {
    let double = IMap::total(|x: int| 2 * x);
    assert(double[21] == 42);
    assert(double.dom().finite()); //~ verification: assertion failed
}

proof fn multisets() {
    let bag = Multiset::singleton('a').insert('a').insert('b').remove('c');
    assert(bag.count('a') == 2 && bag.count('c') == 0);
    assert(bag.remove('a').contains('b'));
    assert(bag.remove('b').contains('b')); //~ verification: assertion failed
}

}
