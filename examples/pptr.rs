// A `PPtr` is a bare address: it can be copied freely, and gives no right to the memory there.
// That right is a separate ghost value, a `PointsTo`, which also knows what the memory holds. The
// permission is linear, so Rust's ownership rules out every use after free, and it is erased, so
// each access compiles to a plain load or store.
use vstd::prelude::*;
use vstd::simple_pptr::{PPtr, PointsTo};

verus! {

// `Tracked(..)` wraps a ghost argument. Changing the memory takes the permission by `&mut`.
fn double(pointer: PPtr<u64>, Tracked(permission): Tracked<&mut PointsTo<u64>>)
    requires
        old(permission).pptr() == pointer,
        old(permission).is_init(),
        old(permission).value() <= 1000,
    ensures
        final(permission).pptr() == pointer,
        final(permission).is_init(),
        final(permission).value() == 2 * old(permission).value(),
{
    let value = pointer.take(Tracked(permission));
    pointer.put(Tracked(permission), 2 * value);
}

fn main() {
    // New memory is uninitialised, and cannot be read until it is written.
    let (pointer, Tracked(mut permission)) = PPtr::<u64>::empty();
    pointer.put(Tracked(&mut permission), 21);

    // Aliases are harmless, as both go through the one permission.
    let alias = pointer;
    double(alias, Tracked(&mut permission));
    let seen = pointer.borrow(Tracked(&permission));
    assert(*seen == 42);

    // Freeing uses the permission up, which leaves both pointers with nothing to go through.
    let value = pointer.take(Tracked(&mut permission));
    pointer.free(Tracked(permission));
    assert(value == 42);
}

} // verus!
