// A counted pointer for one thread, like Rust's `Rc`.
//
// The value and its count share one allocation, behind a `PPtr`. The allocation's permission is
// kept in the storage of a state machine, which lends it to anyone who shows a handle token and
// gives it up to the holder of the last. The count is a `PCell`, whose permission is kept in a
// `LocalInvariant`. Read `inv_cell.rs` and `interner.rs` first.
use verus_state_machines_macros::tokenized_state_machine;
use vstd::cell::pcell::{self, PCell};
use vstd::cell::CellId;
use vstd::invariant::{InvariantPredicate, LocalInvariant};
use vstd::multiset::Multiset;
use vstd::open_local_invariant;
use vstd::prelude::*;
use vstd::shared::Shared;
use vstd::simple_pptr::{PPtr, PointsTo};

tokenized_state_machine! { Sharing<P> {
    fields {
        #[sharding(variable)]
        pub count: nat,

        // Unlike the other fields, this holds the real tracked value, and has no token.
        #[sharding(storage_option)]
        pub stored: Option<P>,

        // A token for each pointer, which knows what is in store.
        #[sharding(multiset)]
        pub handles: Multiset<P>,
    }

    #[invariant]
    pub fn counts_the_handles(&self) -> bool {
        forall|value: P| #[trigger] self.handles.count(value)
            == if self.stored == Some(value) { self.count } else { 0 }
    }

    init! { start(value: P) {
        init count = 1;
        init stored = Some(value);
        init handles = Multiset::singleton(value);
    } }

    // A guard lends the stored value for as long as the tokens shown stay borrowed.
    property! { lend(value: P) {
        have handles >= {value};
        guard stored >= Some(value);
    } }

    transition! { copy(value: P) {
        have handles >= {value};
        add handles += {value};
        update count = pre.count + 1;
    } }

    transition! { release(value: P) {
        require pre.count != 1;
        remove handles -= {value};
        assert pre.count > 1;
        update count = (pre.count - 1) as nat;
    } }

    transition! { release_last(value: P) {
        require pre.count == 1;
        remove handles -= {value};
        withdraw stored -= Some(value);
        update count = 0;
    } }

    #[inductive(start)]
    fn start_inductive(post: Self, value: P) {}

    #[inductive(copy)]
    fn copy_inductive(pre: Self, post: Self, value: P) {}

    #[inductive(release)]
    fn release_inductive(pre: Self, post: Self, value: P) {}

    #[inductive(release_last)]
    fn release_last_inductive(pre: Self, post: Self, value: P) {}
} }

verus! {

struct Allocation<T> {
    count: PCell<u64>,
    value: T,
}

type Memory<T> = PointsTo<Allocation<T>>;

// The count twice over: as the cell holds it, and as the state machine does.
tracked struct Count<T> {
    cell: pcell::PointsTo<u64>,
    token: Sharing::count<Memory<T>>,
}

struct CountsAgree;

impl<T> InvariantPredicate<(CellId, InstanceId), Count<T>> for CountsAgree {
    closed spec fn inv(ids: (CellId, InstanceId), count: Count<T>) -> bool {
        (count.cell.id(), count.token.instance_id()) == ids
            && *count.cell.value() == count.token.value()
    }
}

// At run time this is one word.
#[verifier::reject_recursive_types(T)]
struct Counted<T> {
    pointer: PPtr<Allocation<T>>,
    sharing: Tracked<Sharing::Instance<Memory<T>>>,
    handle: Tracked<Sharing::handles<Memory<T>>>,
    keeper: Tracked<Shared<LocalInvariant<(CellId, InstanceId), Count<T>, CountsAgree>>>,
}

impl<T> Counted<T> {
    spec fn memory(&self) -> Memory<T> {
        self.handle@.element()
    }

    spec fn well_formed(&self) -> bool {
        &&& self.handle@.instance_id() == self.sharing@.id()
        &&& self.memory().pptr() == self.pointer && self.memory().is_init()
        &&& self.keeper@@.constant() == (self.memory().value().count.id(), self.sharing@.id())
    }

    spec fn view(&self) -> T {
        self.memory().value().value
    }

    fn new(value: T) -> (counted: Self)
        ensures
            counted.well_formed(),
            counted@ == value,
    {
        let (count, Tracked(cell)) = PCell::new(1);
        let (pointer, Tracked(memory)) = PPtr::new(Allocation { count, value });
        let tracked (Tracked(sharing), Tracked(token), Tracked(mut handles)) =
            Sharing::Instance::start(memory, Some(memory));
        let tracked handle = handles.remove(memory);
        let ghost ids = (cell.id(), sharing.id());
        let tracked keeper = LocalInvariant::new(ids, Count { cell, token }, 0);
        Counted {
            pointer,
            sharing: Tracked(sharing),
            handle: Tracked(handle),
            keeper: Tracked(Shared::new(keeper)),
        }
    }

    // The result borrows this pointer's handle, so it cannot outlive the memory.
    fn allocation(&self) -> (allocation: &Allocation<T>)
        requires
            self.well_formed(),
        ensures
            *allocation == self.memory().value(),
    {
        let tracked memory = self.sharing.borrow().lend(self.memory(), self.handle.borrow());
        self.pointer.borrow(Tracked(memory))
    }

    fn get(&self) -> (value: &T)
        requires
            self.well_formed(),
        ensures
            *value == self@,
    {
        &self.allocation().value
    }

    // Gives `None` only if the count would overflow.
    fn share(&self) -> (copy: Option<Self>)
        requires
            self.well_formed(),
        ensures
            copy matches Some(copy) ==> copy.well_formed() && copy@ == self@,
    {
        let counter = &self.allocation().count;
        let tracked sharing = self.sharing.borrow();
        let mut copy = None;
        open_local_invariant!(self.keeper.borrow().borrow() => count => {
            let before = counter.read(Tracked(&count.cell));
            if before < u64::MAX {
                counter.write(Tracked(&mut count.cell), before + 1);
                let tracked handle =
                    sharing.copy(self.memory(), &mut count.token, self.handle.borrow());
                copy = Some(Counted {
                    pointer: self.pointer,
                    sharing: Tracked(sharing.clone()),
                    handle: Tracked(handle),
                    keeper: Tracked(self.keeper.borrow().clone()),
                });
            }
        });
        copy
    }

    // The last pointer frees the memory, and gets the value back.
    fn release(self) -> (last: Option<T>)
        requires
            self.well_formed(),
        ensures
            last matches Some(value) ==> value == self@,
    {
        let ghost known = self.memory();
        let Counted { pointer, sharing: Tracked(sharing), handle: Tracked(handle), keeper } = self;
        let mut last = None;
        open_local_invariant!(keeper.borrow().borrow() => count => {
            let counter = &pointer.borrow(Tracked(sharing.lend(known, &handle))).count;
            let before = counter.read(Tracked(&count.cell));
            counter.write(Tracked(&mut count.cell), before.wrapping_sub(1));
            if before == 1 {
                let tracked memory = sharing.release_last(known, &mut count.token, handle);
                last = Some(pointer.into_inner(Tracked(memory)).value);
            } else {
                proof {
                    sharing.release(known, &mut count.token, handle);
                }
            }
        });
        last
    }
}

fn main() {
    let first = Counted::new(7u32);
    if let Some(second) = first.share() {
        first.release();
        let seen = *second.get();
        assert(seen == 7);
        second.release();
    }
}

} // verus!
