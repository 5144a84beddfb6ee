// With terms for every default axiom to fire on, no solver derives `false`.
use std::collections::HashMap;
use vstd::multiset::Multiset;
use vstd::pervasive::trigger;
use vstd::prelude::*;

verus! {

proof fn sequences(s: Seq<u8>, i: int, j: int, x: u8, f: spec_fn(int) -> u8) {
    let t = (s.push(x).update(i, x) + Seq::new(j as nat, f)).subrange(i, j);
    assert(trigger((t[i], t[-1], t[j], t.len(), t =~= s, t =~~= Seq::empty())));
    assert(trigger((decreases_to!(s => s[i]), decreases_to!(s => s.subrange(i, j)))));
    assert(trigger((t.filter(|y: u8| y > x)[i], t.to_set().contains(x), t.to_multiset().count(x))));
    assert(false); //~ verification: assertion failed
}

proof fn sets(a: ISet<int>, b: Set<int>, x: int) {
    let c = (a.insert(x).remove(x + 1) + b.to_iset()) * a.complement() - ISet::full();
    assert(trigger((c.len(), c.finite(), c.contains(c.choose()), c =~= a, c <= a, c.is_empty())));
    let d = b.insert(x).filter(|y: int| y > 0).map(|y: int| y / 2);
    assert(trigger((d.len(), d.contains(x), d =~= b, Set::new_from_iset(a), b.complement())));
    assert(false); //~ verification: assertion failed
}

proof fn maps(m: Map<int, int>, n: IMap<int, int>, bag: Multiset<int>, k: int) {
    let changed = m.insert(k, 1).remove(k + 1);
    assert(trigger((changed[k], changed[k + 1], changed =~= m, decreases_to!(m => m[k]))));
    assert(trigger((n.insert(k, 1).remove(k)[k], n =~=
        IMap::empty(), n.len(), IMap::total(|x: int| x)[k])));
    let other = bag.insert(k).sub(bag).update(k, 3).filter(|x: int| x > 0);
    assert(trigger((other.count(k), other.len(), other.dom().len(), other.choose(), other =~=
        bag)));
    assert(false); //~ verification: assertion failed
}

proof fn containers(v: Vec<u8>, a: [u8; 0], s: &[u8], text: &str, table: HashMap<u8, u8>) {
    assert(trigger((v.len(), a@, a =~=
        a, s.len(), s.get(0usize), text.len(), text.is_ascii(), table.len())));
    assert(trigger((decreases_to!(v => v[0]), decreases_to!(v => v@),
        decreases_to!(table => table@))));
    assert(false); //~ verification: assertion failed
}

}
