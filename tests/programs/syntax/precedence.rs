use vstd::prelude::*;

verus! {

struct Pair { left: (int, (int, int)), right: Option<int> }

proof fn operators(a: bool, b: bool, c: bool, x: int, pair: Pair) {
    assert((a ==> b ==> c) == (a ==> (b ==> c)));
    assert((a <== b) == (b ==> a));
    assert((a || b ==> c <==> a) == (((a || b) ==> c) <==> a));
    assert({ &&& a ==> b &&& c } == ((a ==> b) && c));
    assert({ ||| a ||| b && c } == (a || (b && c)));
    assert((0 <= x < 5 == 5) == (0 <= x && x < 5));
    assert(1 + 2 * 3 - 4 % 3 == 6);
    assert(pair.left.1.0 == (pair.left.1).0);
    assert(pair.right !is Some <==> pair.right is None);
    assert(pair.right matches Some(y) ==> y == pair.right->0);
    assert(x > 0 && pair.right matches Some(y) && y > x ==> pair.right->0 > 1);
}

proof fn implication_groups_to_the_right(a: bool, b: bool, c: bool) {
    assert((a ==> b ==> c) == ((a ==> b) ==> c)); //~ verification: assertion failed
}

proof fn matches_can_be_false(option: Option<int>) {
    assert(option matches Some(y) && y == y); //~ verification: assertion failed
}

fn blocks_end_statements(cell: &mut u8, flag: bool) -> (nested: Option<Option<u8>>)
    ensures *final(cell) == 2, nested == Some(Some(8u8)),
{
    if flag { *cell = 1; }
    *cell = 2;
    let value: Option<Option<u8>>= Some(Some(32 >> 2));
    assert(32u8 >> 2 == 8) by (bit_vector);
    match flag { true => {} false => {} }
    value
}

struct Empty {}

fn conditions_hold_no_struct_literal(limit: u8) -> Empty
    requires limit < 5,
    ensures { &&& true &&& limit < 6 },
{
    let mut i = 0;
    while i < limit invariant i <= limit, decreases limit - i, { i += 1; }
    if i == limit { Empty {} } else { Empty {} }
}

}
