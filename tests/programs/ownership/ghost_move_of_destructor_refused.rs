// A move in ghost code is erased, so the destructor would run on what ghost code has kept.
use vstd::prelude::*;

verus! {

tracked struct Lease {}

struct Room {
    lease: Tracked<Lease>,
}

impl Drop for Room {
    fn drop(&mut self)
        opens_invariants none
        no_unwind
    {
    }
}

struct House {
    room: Option<Room>,
    deed: Tracked<Lease>,
}

fn keep(house: House) {
    let tracked kept = house; //~ ownership: may have a destructor
}

fn keep_any<T>(value: T) -> Tracked<T> {
    Tracked(value) //~ ownership: may have a destructor
}

fn keep_deed(house: House) -> Tracked<Tracked<Lease>> {
    Tracked(house.deed)
}

}
