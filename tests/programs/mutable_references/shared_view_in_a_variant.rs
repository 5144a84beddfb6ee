// Each false claim is reported, on either side of a choice that put a borrow into an enum.
use vstd::prelude::*;

verus! {

enum Peek<'a, 'b> {
    At(&'a &'b mut (u32, u32)),
    Nowhere,
}

fn looks(wanted: bool) {
    let mut point = (7, 9);
    let handle = &mut point;
    let peek = if wanted { Peek::At(&handle) } else { Peek::Nowhere };
    if let Peek::At((x, y)) = peek {
        assert(*x == 7);
        assert(*y == 9);
    }
    if wanted {
        assert(point.0 == 9); //~ verification: assertion failed
    } else {
        assert(point.1 == 7); //~ verification: assertion failed
    }
}

}
