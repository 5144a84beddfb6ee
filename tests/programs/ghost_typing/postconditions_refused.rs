// flags: --dialect=2026-08-22
verus! {

fn ambiguous(x: &mut u8)
    ensures *x == 0, //~ wellformed: either `old` or `final`
{
    *x = 0;
}

fn nested(x: &mut &mut u8)
    ensures
        *old(*final(x)) == **final(x),
        *old(final(x)) == *old(x), //~ wellformed: must be dereferenced
{
}

fn old_of_a_local() {
    let mut x = 0u8;
    let r = &mut x;
    assert(*old(r) == 0); //~ wellformed: isn't a parameter
}

fn collision(x: u8) -> (x: u8) { //~ wellformed: collides
    x
}

}
