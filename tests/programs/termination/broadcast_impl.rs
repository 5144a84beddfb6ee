// A lemma about every impl of a trait applies to an impl that its user does not name.
use vstd::prelude::*;

verus! {

trait Bounded {
    spec fn bound() -> int;

    proof fn is_positive() ensures Self::bound() > 0;
}

broadcast proof fn bounds_are_positive<T: Bounded>()
    ensures #[trigger] T::bound() > 0,
{
    T::is_positive();
}

proof fn uses_it() {
    broadcast use bounds_are_positive;
    assert(<u8 as Bounded>::bound() > 0);
}

impl Bounded for u8 {
    #[verifier::opaque]
    spec fn bound() -> int { 255 }

    proof fn is_positive() { reveal(<u8 as Bounded>::bound); }
}

}
