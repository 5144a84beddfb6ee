use vstd::prelude::*;

verus! {

spec fn paths(n: nat) -> nat
    decreases n,
{
    if n < 2 { 1 } else { paths((n - 1) as nat) + paths((n - 2) as nat) }
}

enum Tree { Leaf(int), Fork(Box<Tree>, Box<Tree>) }

spec fn full(depth: nat, label: int) -> Tree
    decreases depth,
{
    if depth == 0 {
        Tree::Leaf(label)
    } else {
        let less = (depth - 1) as nat;
        Tree::Fork(Box::new(full(less, 2 * label)), Box::new(full(less, 2 * label + 1)))
    }
}

spec fn total(tree: Tree) -> int
    decreases tree,
{
    match tree {
        Tree::Leaf(label) => label,
        Tree::Fork(left, right) => total(*left) + total(*right),
    }
}

spec fn sign(x: int) -> int {
    if x < 0 { return -1; }
    match x { 0 => 0, _ => 1 }
}

spec fn larger_small(pair: (u8, u8)) -> u8 {
    match pair { (x, _) | (_, x) if x < 10 => x, _ => 0 }
}

#[verifier::opaque]
spec fn double(x: int) -> int { x + x }

proof fn calls_are_memoised() {
    assert(paths(90) == 4660046610375530309) by (compute_only);
    assert(paths(90) == 4660046610375530308) by (compute_only); //~ verification: assertion failed
}

proof fn datatypes_patterns_and_returns() {
    assert(total(full(3, 0)) == 28) by (compute_only);
    assert(sign(-4) == -1 && sign(0) == 0 && sign(9) == 1) by (compute_only);
    assert(larger_small((20, 3)) == 3) by (compute_only);
    assert(double(21) == 42) by (compute_only);
}

proof fn integers() {
    assert(-7int / 2 == -4 && -7int % 2 == 1 && 7int / -2 == -3) by (compute_only);
    assert(300int as u8 == 44 && 200int as i8 == -56) by (compute_only);
    assert(!5u8 == 250 && 0x81u8 << 1u8 == 2 && -8i8 >> 1u8 == -4) by (compute_only);
}

proof fn unspecified_results_stay_unknown() {
    assert(1int / 0 == 0) by (compute_only); //~ verification: failed to simplify
    assert(-1int as nat == 0) by (compute_only); //~ verification: failed to simplify
}

proof fn sequences(a: int, b: int) {
    assert(seq![a, b].add(seq![b]).subrange(1, 3) == seq![b].push(b)) by (compute_only);
    assert(Seq::new(4, |i: int| i * i).update(0, 7) =~= seq![7int, 1, 4, 9]) by (compute_only);
    assert({ let s = seq![1int].push(2); s.push(3) != s.push(4) && s.len() == 2 }) by (compute_only);
    assert(seq![a, b] == seq![b, a]) by (compute_only); //~ verification: failed to simplify
}

proof fn the_solver_gets_what_is_left(x: int, y: u8)
    requires x > 0,
{
    assert(double(x) > x + total(full(2, 0)) - 6) by (compute);
    assert(forall|z: int| #[trigger] double(z) == 2 * z) by (compute);
    assert(sign(x) == 1 && paths(y as nat) >= 0) by (compute);
    assert(double(x) > 2) by (compute); //~ verification: assertion failed
}

proof fn outer_variables_are_unknown() {
    let n = 5nat;
    assert(paths(n) == 8) by (compute_only); //~ verification: failed to simplify
}

}
