use vstd::prelude::*;

verus! {

mod sizes {
    use vstd::prelude::*;

    pub trait Size {
        spec fn size(&self) -> int;
    }

    impl Size for u8 {
        open spec fn size(&self) -> int { 1 }
    }
}

mod unnamed {
    use vstd::prelude::*;
    use crate::sizes::Size as _;

    proof fn in_scope(x: u8) {
        assert(x.size() == 1);
    }
}

proof fn not_in_scope(x: u8) {
    assert(x.size() == 1); //~ resolve: E0599
}

} // verus!

fn main() {}
