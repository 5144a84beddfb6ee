// What a reference will hold must not decide what is written to it.
use vstd::prelude::*;

verus! {

spec fn future(cell: &mut Ghost<bool>) -> bool {
    final(cell)@ //~ mode: prophetic value not allowed for body of non-prophetic spec function
}

fn by_value(cell: &mut Ghost<bool>) {
    let ghost opposite = !final(cell)@;
    *cell = Ghost(opposite); //~ mode: prophetic value not allowed for 'Ghost' wrapper
}

fn by_branch(cell: &mut Ghost<bool>) {
    let ghost mut opposite = true;
    proof {
        if final(cell)@ {
            opposite = false; //~ mode: prophecy-conditional context
        }
    }
    *cell = Ghost(opposite);
}

}
