use vstd::prelude::*;

verus! {

fn next(counter: &mut u8) -> (pair: (u8, u8))
    requires *old(counter) < 100,
    ensures *final(counter) == *old(counter) + 1, pair == (*old(counter), *old(counter)),
{
    let before = *counter;
    *counter = before + 1;
    (before, before)
}

fn a_call_runs_once_for_a_pattern() {
    let mut counter = 0;
    let (first, second) = next(&mut counter);
    assert(counter == 1 && first == second);
    assert(counter == 2); //~ verification: assertion failed
}

fn the_right_side_runs_before_the_index() {
    let mut cells = [0u8, 0];
    let mut i = 0;
    cells[i] = { i = 1; 9 };
    assert(cells[1] == 9);
    assert(cells[0] == 9); //~ verification: assertion failed
}

fn an_effect_under_and(open: bool) {
    let mut visits = 0u8;
    let both = open && { visits = 1; true };
    assert(visits == if open { 1u8 } else { 0 });
    assert(visits == 1); //~ verification: assertion failed
}

fn even_where_nothing_is_bound() {
    let mut tries = 0u8;
    match 1u8 {
        1 | _ if { tries += 1; false } => {}
        _ => {}
    }
    assert(tries == 2);
    assert(tries == 1); //~ verification: assertion failed
}

fn a_guard_is_tried_for_each_alternative() {
    let found = match (1u8, 2u8) {
        (x, _) | (_, x) if x == 2 => true,
        _ => false,
    };
    assert(found);
    assert(!found); //~ verification: assertion failed
}

}
