use vstd::prelude::*;

verus! {

fn give<T>(_value: T) {}

fn before_the_last_write(writer: &mut u8, again: bool) {
    *writer = 1;
    assert(has_resolved(writer)); //~ verification: assertion failed
    if again {
        *writer = 2;
    }
}

fn after_a_move(writer: &mut u8) {
    give(writer);
    assert(has_resolved(writer)); //~ verification: assertion failed
}

fn after_a_move_on_one_branch<T>(value: T, hand_over: bool) {
    let _ = hand_over && { give(value); true };
    assert(has_resolved(value)); //~ verification: assertion failed
}

fn behind_a_reference(slot: &mut &mut u8) {
    assert(has_resolved(*slot)); //~ verification: assertion failed
}

fn a_ghost_copy(writer: &mut u8) {
    let ghost snapshot = writer;
    *writer = 1;
    assert(has_resolved(snapshot)); //~ verification: assertion failed
}

fn written_in_the_next_round(writer: &mut u8, mut rounds: u8) {
    while rounds > 0
        decreases rounds,
    {
        *writer = rounds;
        assert(has_resolved(writer)); //~ verification: assertion failed
        rounds -= 1;
    }
}

} // verus!
