use vstd::prelude::*;

verus! {

global size_of usize == 8;

uninterp spec fn is_seen(i: int) -> bool;
uninterp spec fn is_known(i: int) -> bool;

spec fn seeing_is_knowing() -> bool {
    forall|i: int| #![trigger is_seen(i)] is_known(i)
}

proof fn by_an_empty_branch()
    requires seeing_is_knowing(),
{
    if is_seen(1) {}
    let _ = is_seen(2);
    assert(is_known(1) && is_known(2));
    assert(is_known(3)); //~ verification: assertion failed
}

struct Cell { weight: int, next: int }

uninterp spec fn cell(i: int) -> Cell;

proof fn a_field_that_nobody_mentions()
    requires forall|i: int| #![trigger cell(i).next] cell(i).weight > 0,
{
    assert(cell(2).next > 0 ==> cell(2).weight > 0);
    assert(cell(3).weight > 0); //~ verification: assertion failed
}

proof fn a_fixed_word_is_a_u64(word: usize)
    requires forall|bits: u64| #[trigger] (bits >> 1) <= bits,
{
    assert(word >> 1 <= word);
    assert(word >> 2 <= word); //~ verification: assertion failed
}

}

verus! {

uninterp spec fn is_open(door: int, floor: int) -> bool;

proof fn a_number_in_a_trigger_matches_what_equals_it(door: int, floor: int)
    requires
        forall|d: int| #[trigger] is_open(d, 63),
        62 < floor,
{
    assert(floor < 64 ==> is_open(door, floor));
    assert(floor < 65 ==> is_open(door, floor)); //~ verification: assertion failed
}

} // verus!
