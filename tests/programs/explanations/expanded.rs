// flags: --expand-errors
use vstd::prelude::*;

verus! {

struct Point { x: int, y: int }

spec fn in_range(x: int) -> bool {
    &&& x >= 0
    &&& x != 5 //~ note: found by unfolding `valid`, then `in_range`
    &&& x < 100
}

spec fn valid(item: Option<int>) -> bool {
    match item {
        Some(x) => in_range(x),
        None => false,
    }
}

#[verifier::opaque]
spec fn secret() -> bool { true }

spec fn all_small(s: Seq<int>) -> bool {
    forall|i: int| 0 <= i < s.len() ==> {
        &&& #[trigger] s[i] >= 0
        &&& s[i] < 10 //~ note: this may be false
    }
}

proof fn through_calls() {
    assert(valid(Some(5))); //~ verification: assertion failed
}

proof fn through_a_quantifier() {
    assert(all_small(seq![1, 20])); //~ verification: assertion failed
}

proof fn a_field(p: Point, q: Point)
    requires p.x == q.x,
    ensures p == q, //~ verification: postcondition not satisfied //~ note: field `y`
{
}

proof fn an_opaque_call() {
    assert(secret()); //~ verification: assertion failed //~ note: `secret` is opaque
}

}
