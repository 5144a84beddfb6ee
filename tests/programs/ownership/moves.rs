use vstd::prelude::*;

verus! {

struct Key { id: u8 }

struct Ring { front: Key, back: Key }

fn give<T>(_value: T) {}

fn fields_move_separately(ring: Ring) {
    give(ring.front);
    give(ring.back);
}

fn refilled_in_a_loop(mut key: Key, mut rounds: u8) {
    while rounds > 0
        decreases rounds,
    {
        give(key);
        key = Key { id: rounds };
        rounds -= 1;
    }
    give(key);
}

fn one_branch_leaves(key: Key, early: bool) {
    if early {
        give(key);
        return;
    }
    give(key);
}

fn assigned_on_each_branch(wide: bool) -> u8 {
    let width;
    if wide { width = 8; } else { width = 4; }
    width
}

fn a_box_is_refilled(mut boxed: Box<Key>) {
    give(*boxed);
    *boxed = Key { id: 0 };
    give(boxed);
}

fn ghost_code_reads_what_was_moved(key: Key)
    requires key.id == 3,
{
    give(key);
    assert(key.id == 3);
}

} // verus!
