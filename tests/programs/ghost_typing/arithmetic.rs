use vstd::prelude::*;

verus! {

proof fn widening(a: u8, b: u64, n: nat, i: i8) {
    let sum: int = a + b;
    let natural: nat = n + 1;
    let product: nat = n * n;
    let difference: int = n - 1;
    let unsigned_quotient: u8 = a / 2;
    let signed_quotient: int = i / 2;
    let remainder: i8 = i % 2;
    let bits: u64 = b << a;
    let truncated: u8 = add(a, 1);
    assert(a + 1 > a);
    assert(add(a, 1) > a); //~ verification: assertion failed
}

proof fn comparisons_mix_types(a: u8, r: &u64, boxed: Box<nat>)
    requires a == r, *r < boxed,
{
    assert(0 <= a < boxed);
}

proof fn bound_variables_are_inferred_later(s: Seq<u8>)
    requires forall|i| 0 <= i < s.len() ==> s[i] == 0, s.len() > 0,
{
    assert((s + s)[0] == 0);
}

struct Pair { left: int, right: int }

impl Pair {
    spec fn spec_add(self, other: Pair) -> Pair {
        Pair { left: self.left + other.left, right: self.right + other.right }
    }

    spec fn spec_index(self, first: bool) -> int {
        if first { self.left } else { self.right }
    }
}

proof fn operators_are_methods(p: Pair) {
    assert((p + p)[true] == 2 * p.left);
}

}
