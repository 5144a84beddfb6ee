use vstd::prelude::*;

verus! {

struct Key { id: u8 }

struct Ring { front: Key, back: Key }

struct Lock { key: Key }

impl Drop for Lock {
    fn drop(&mut self)
        opens_invariants none
        no_unwind
    {}
}

fn give<T>(_value: T) {}

fn twice(key: Key) {
    give(key);
    give(key); //~ ownership: E0382
}

fn whole_after_part(ring: Ring) {
    give(ring.front);
    give(ring); //~ ownership: use of partially moved value: `ring`
}

fn part_of_moved(mut ring: Ring) {
    give(ring);
    ring.back = Key { id: 0 }; //~ ownership: assign to part of moved value
}

fn in_a_loop(key: Key, mut rounds: u8) {
    while rounds > 0
        decreases rounds,
    {
        give(key); //~ ownership: E0382
        rounds -= 1;
    }
}

fn assigned_on_one_branch(wide: bool) -> u8 {
    let width;
    if wide { width = 8; }
    width //~ ownership: E0381
}

fn from_behind_a_reference(ring: &Ring) -> Key {
    ring.front //~ ownership: E0507
}

fn from_an_array(keys: [Key; 2]) -> Key {
    keys[0] //~ ownership: E0508
}

fn from_under_a_destructor(lock: Lock) -> Key {
    lock.key //~ ownership: E0509
}

exec static SPARE: Ring = Ring { front: Key { id: 0 }, back: Key { id: 1 } };

fn from_a_static() -> &'static Key {
    give(SPARE); //~ ownership: E0507
    give(SPARE.front); //~ ownership: E0507
    &SPARE.back
}

fn in_a_guard_of_two_alternatives(key: Key, choice: u8) {
    match choice {
        1 | 2 if { give(key); false } => {} //~ ownership: E0382
        _ => {}
    }
}

fn in_a_guard(key: Option<Key>) {
    match key {
        Some(inner) if { give(inner); true } => {} //~ ownership: E0507
        _ => {}
    }
}

} // verus!
