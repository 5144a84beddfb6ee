use vstd::prelude::*;

verus! {

trait Impossible { proof fn absurd() ensures false; }

fn main() where u8: Impossible { //~ type: E0646
    proof { <u8 as Impossible>::absurd() }
}

proof fn fits<const N: usize>() ensures N <= usize::MAX {}

proof fn has_wide_words() ensures usize::MAX > 0xffff_ffff {
    fits::<0x1_0000_0000>() //~ unsupported: depends on the size of `usize`
}

}
