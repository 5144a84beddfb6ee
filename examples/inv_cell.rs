// How a cell with an invariant, like that of `memoize.rs`, is built from a `PCell`.
//
// The cell's permission is kept in a `LocalInvariant`: a ghost container that anyone with a shared
// reference may open, as long as they leave its contents in order. The verifier checks that it is
// never opened twice at once, and it cannot be shared between threads.
use vstd::cell::pcell::{PCell, PointsTo};
use vstd::cell::CellId;
use vstd::invariant::{InvariantPredicate, LocalInvariant};
use vstd::open_local_invariant;
use vstd::prelude::*;

verus! {

// What is fixed when a cell is made.
#[verifier::reject_recursive_types(T)]
ghost struct Rules<T> {
    cell: CellId,
    allows: spec_fn(T) -> bool,
}

// What "in order" means. The type only gives the predicate a name.
struct FollowsRules;

impl<T> InvariantPredicate<Rules<T>, PointsTo<T>> for FollowsRules {
    closed spec fn inv(rules: Rules<T>, permission: PointsTo<T>) -> bool {
        permission.id() == rules.cell && (rules.allows)(*permission.value())
    }
}

#[verifier::reject_recursive_types(T)]
struct GuardedCell<T> {
    cell: PCell<T>,
    keeper: Tracked<LocalInvariant<Rules<T>, PointsTo<T>, FollowsRules>>,
}

impl<T> GuardedCell<T> {
    // This holds of every `GuardedCell`: it is proved wherever one is built.
    #[verifier::type_invariant]
    spec fn keeps_its_own_permission(self) -> bool {
        self.keeper@.constant().cell == self.cell.id()
    }

    spec fn allows(&self, value: T) -> bool {
        (self.keeper@.constant().allows)(value)
    }

    fn new(value: T, Ghost(allows): Ghost<spec_fn(T) -> bool>) -> (made: Self)
        requires
            allows(value),
        ensures
            forall|any: T| #[trigger] made.allows(any) == allows(any),
    {
        let (cell, Tracked(permission)) = PCell::new(value);
        let tracked keeper = LocalInvariant::new(Rules { cell: cell.id(), allows }, permission, 0);
        GuardedCell { cell, keeper: Tracked(keeper) }
    }

    fn replace(&self, value: T) -> (previous: T)
        requires
            self.allows(value),
        ensures
            self.allows(previous),
    {
        proof {
            use_type_invariant(self);
        }
        let previous;
        // Inside the block the invariant is known, and at its end it must be shown again.
        open_local_invariant!(self.keeper.borrow() => permission => {
            previous = self.cell.replace(Tracked(&mut permission), value);
        });
        previous
    }
}

impl<T: Copy> GuardedCell<T> {
    fn get(&self) -> (value: T)
        ensures
            self.allows(value),
    {
        proof {
            use_type_invariant(self);
        }
        let value;
        open_local_invariant!(self.keeper.borrow() => permission => {
            value = *self.cell.borrow(Tracked(&permission));
        });
        value
    }
}

fn main() {
    let even = GuardedCell::new(0u32, Ghost(|n: u32| n % 2 == 0));
    let (writer, reader) = (&even, &even);
    writer.replace(4);
    let seen = reader.get();
    assert(seen != 5);
}

} // verus!
