use vstd::prelude::*;

verus! {

#[derive(Copy)]
struct Fickle(u8);

impl Clone for Fickle {
    fn clone(&self) -> Fickle { Fickle(7) }
}

#[derive(Clone, Copy)]
struct Copied(Fickle);

#[derive(Clone)]
#[derive(Copy)]
struct ClonedByField(Fickle);

fn clones(copied: Copied, cloned: ClonedByField) {
    let (same, other) = (copied.clone(), cloned.clone());
    assert(same == copied);
    assert(other == cloned); //~ verification: assertion failed
}

}
