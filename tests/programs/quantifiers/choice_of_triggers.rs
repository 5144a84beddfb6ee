use vstd::prelude::*;

verus! {

uninterp spec fn f(i: int) -> int;
uninterp spec fn g(i: int) -> int;
uninterp spec fn is_fine(i: int) -> bool;

proof fn a_side_of_an_equation_wins()
    requires forall|i: int| #![auto] f(i) == g(i) + 1 && is_fine(g(i)),
{
    assert(f(1) > g(1));
    assert(is_fine(g(2))); //~ verification: assertion failed
}

proof fn of_two_as_deep_the_smaller_wins()
    requires forall|i: int| #![auto] is_fine(g(i)) && g(i) > 0,
{
    assert(g(1) > 0);
}

fn a_ghost_parameter_is_known_in_a_loop(Ghost(seen): Ghost<int>, rounds: u8) -> (last: Ghost<int>)
    ensures last@ == seen,
{
    for _ in 0..rounds {
        return Ghost(seen);
    }
    Ghost(seen)
}

}

verus! {

uninterp spec fn has(list: int, item: int) -> bool;
uninterp spec fn rest(list: int) -> int;
uninterp spec fn is_sound(list: int) -> bool;

// `has(list, item)` alone would set itself off with ever longer `rest(rest(..))`.
proof fn a_trigger_that_feeds_itself_waits_for_its_food(list: int)
    requires
        forall|l: int, x: int| has(l, x) ==> has(rest(l), x) && is_sound(l),
        has(list, 7),
{
    assert(has(rest(rest(list)), 7));
    assert(is_sound(rest(list)));
    assert(has(rest(list), 8)); //~ verification: assertion failed
}

} // verus!
