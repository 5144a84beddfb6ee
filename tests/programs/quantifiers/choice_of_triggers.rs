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
