// A `PCell` is Rust's `UnsafeCell` made safe: its contents can change through a shared reference,
// but only in the hands of whoever holds its ghost permission. To the verifier the cell is just a
// name, and the value lives in the permission.
use vstd::cell::pcell::{PCell, PointsTo};
use vstd::prelude::*;

verus! {

// Any number of these can share one counter.
struct Turnstile<'a> {
    visitors: &'a PCell<u32>,
}

impl<'a> Turnstile<'a> {
    fn admit(&self, Tracked(permission): Tracked<&mut PointsTo<u32>>)
        requires
            old(permission).id() == self.visitors.id(),
            *old(permission).value() < u32::MAX,
        ensures
            final(permission).id() == self.visitors.id(),
            *final(permission).value() == *old(permission).value() + 1,
    {
        let count = self.visitors.borrow_mut(Tracked(permission));
        *count += 1;
    }
}

fn main() {
    let (visitors, Tracked(mut permission)) = PCell::new(0u32);
    let north = Turnstile { visitors: &visitors };
    let south = Turnstile { visitors: &visitors };

    north.admit(Tracked(&mut permission));
    south.admit(Tracked(&mut permission));

    // The reference borrows the permission, so nobody can be admitted while it is in use.
    let count = visitors.borrow(Tracked(&permission));
    let total = *count;
    assert(total == 2);
}

} // verus!
