use vstd::prelude::*;

verus! {

fn apply<F: Fn(u8) -> u8>(f: F, x: u8) -> (r: u8)
    requires f.requires((x,)),
    ensures f.ensures((x,), r),
{
    f(x)
}

fn the_bound_types_the_closure() {
    let half = apply(|x| -> (r: u8) ensures r == x / 2 { x / 2 }, 10);
    assert(half == 5);
}

proof fn the_parameter_types_the_spec_closure() {
    let squares = Seq::new(3, |i| i * i);
    assert(squares[2] == 2 * 2);
    assert(squares[1] == 2); //~ verification: assertion failed
}

}
