use vstd::prelude::*;

verus! {

fn knows_its_block(mut left: u8) {
    let outside = 1u8;
    #[verus::internal(loop_isolation_boundary)]
    {
        let inside = 2u8;
        let mut changed = 3u8;
        while left > 0
            decreases left,
        {
            assert(inside == 2);
            assert(outside == 1); //~ verification: assertion failed
            assert(changed == 3); //~ verification: assertion failed
            changed = left;
            left -= 1;
        }
    }
}

}
