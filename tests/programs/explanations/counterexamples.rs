use vstd::prelude::*;

verus! {

enum Shape { Dot, Box { width: u8, open: bool } }

fn an_integer(x: u8) -> u8 {
    x + 1 //~ verification: counterexample: x = 255
}

proof fn a_datatype(shape: Shape, c: char)
    requires c == 'q',
{
    assert(shape != Shape::Box { width: 7, open: true }); //~ verification: shape = Shape::Box { width: 7, open: true }, c = 'q'
}

proof fn nested(pair: (Option<i8>, bool)) {
    assert(pair != (Some(-3i8), false)); //~ verification: pair = (Some(-3), false)
}

fn a_vector(v: &Vec<u8>)
    requires v.len() == 2, v[0] == 3, v[1] <= 1,
{
    assert(v[1] == 0); //~ verification: possible counterexample: v@ = seq![3, 1]
}

fn a_result(out: &mut u8) -> (old_value: u8)
    requires *old(out) < 2,
    ensures old_value == 0, //~ verification: *out = 9 (was 1), before = 1, old_value = 1
{
    let before = *out;
    *out = 9;
    before
}

fn a_loop(n: u8)
    requires n == 4,
{
    let mut i = 0;
    while i <= n
        invariant
            n == 4,
            i <= n, //~ verification: n = 4, i = 5 (was 4)
        decreases 5 - i,
    {
        i += 1;
    }
}

proof fn bits(x: u8) {
    assert(x ^ 0x0f != 0xaa) by (bit_vector); //~ verification: counterexample: x = 0xa5
}

}
