use vstd::prelude::*;

verus! {

uninterp spec fn is_blue(i: int) -> bool;
uninterp spec fn is_cold(i: int) -> bool;

proof fn blue_is_cold(i: int)
    requires is_blue(i),
    ensures is_cold(i), is_cold(i + 1),
{
    admit();
}

proof fn only_the_claim_is_kept()
    requires is_blue(1),
{
    assert(is_cold(1)) by { blue_is_cold(1); }
    assert(is_cold(1));
    assert(is_cold(2)); //~ verification: assertion failed
}

proof fn for_all() {
    assert forall|i: int| is_blue(i) implies #[trigger] is_cold(i) by { blue_is_cold(i); }
    assert(is_blue(5) ==> is_cold(5));
    assert(is_cold(5)); //~ verification: assertion failed
}

proof fn assumptions_stay_inside() {
    assert(true) by { assume(false); }
    assert(false); //~ verification: assertion failed
}

}
