// A reader-writer lock in one atomic word, for threads that spin while they wait.
//
// The data is in a `PCell`, whose permission is kept in the storage of a state machine. A writer
// takes the permission out, and a reader gets a token with which to borrow it. The user chooses an
// invariant of the data: whoever takes the lock may assume it, and a writer must restore it.
// Read `rc.rs` first.
use std::sync::Arc;
use verus_state_machines_macros::tokenized_state_machine;
use vstd::atomic_ghost::{atomic_with_ghost, AtomicInvariantPredicate, AtomicU64};
use vstd::cell::pcell::{PCell, PointsTo};
use vstd::multiset::Multiset;
use vstd::prelude::*;
use vstd::thread::spawn;

verus! {

// Any other value of the word is the number of readers.
pub const WRITING: u64 = u64::MAX;

} // verus!

tokenized_state_machine! {
#[verifier::reject_recursive_types(P)]
Locking<P> {
    fields {
        #[sharding(constant)]
        pub allows: spec_fn(P) -> bool,

        #[sharding(variable)]
        pub word: u64,

        #[sharding(storage_option)]
        pub stored: Option<P>,

        #[sharding(bool)]
        pub writer: bool,

        #[sharding(multiset)]
        pub readers: Multiset<P>,
    }

    #[invariant]
    pub fn stored_unless_written(&self) -> bool {
        &&& self.writer <==> self.word == WRITING
        &&& self.writer <==> self.stored is None
        &&& self.stored matches Some(value) ==> (self.allows)(value)
    }

    #[invariant]
    pub fn counts_the_readers(&self) -> bool {
        forall|value: P| #[trigger] self.readers.count(value)
            == if self.stored == Some(value) { self.word } else { 0 }
    }

    init! { start(allows: spec_fn(P) -> bool, value: P) {
        require allows(value);
        init allows = allows;
        init word = 0;
        init stored = Some(value);
        init writer = false;
        init readers = Multiset::empty();
    } }

    transition! { begin_writing() {
        require pre.word == 0;
        update word = WRITING;
        add writer += true;
        withdraw stored -= Some(let value);
        assert (pre.allows)(value);
    } }

    transition! { end_writing(value: P) {
        require (pre.allows)(value);
        remove writer -= true;
        deposit stored += Some(value);
        update word = 0;
    } }

    transition! { begin_reading() {
        require pre.word + 1 < WRITING;
        update word = (pre.word + 1) as u64;
        // `birds_eye` looks at a part of the state for which the caller has no token.
        birds_eye let value = pre.stored->0;
        add readers += {value};
        assert (pre.allows)(value);
    } }

    transition! { end_reading(value: P) {
        remove readers -= {value};
        assert 0 < pre.word < WRITING;
        update word = (pre.word - 1) as u64;
    } }

    property! { lend(value: P) {
        have readers >= {value};
        guard stored >= Some(value);
    } }

    #[inductive(start)]
    fn start_inductive(post: Self, allows: spec_fn(P) -> bool, value: P) {}

    #[inductive(begin_writing)]
    fn begin_writing_inductive(pre: Self, post: Self) {}

    #[inductive(end_writing)]
    fn end_writing_inductive(pre: Self, post: Self, value: P) {}

    #[inductive(begin_reading)]
    fn begin_reading_inductive(pre: Self, post: Self) {}

    #[inductive(end_reading)]
    fn end_reading_inductive(pre: Self, post: Self, value: P) {}
} }

verus! {

// The atomic carries the token for `word`, and the two always agree.
struct WordsAgree;

impl<P> AtomicInvariantPredicate<InstanceId, u64, Locking::word<P>> for WordsAgree {
    closed spec fn atomic_inv(lock: InstanceId, word: u64, token: Locking::word<P>) -> bool {
        token.instance_id() == lock && token.value() == word
    }
}

#[verifier::reject_recursive_types(T)]
struct Lock<T> {
    word: AtomicU64<InstanceId, Locking::word<PointsTo<T>>, WordsAgree>,
    cell: PCell<T>,
    locking: Tracked<Locking::Instance<PointsTo<T>>>,
    allows: Ghost<spec_fn(T) -> bool>,
}

// Both kinds of guard are all ghost, and take no space.
#[verifier::reject_recursive_types(T)]
struct WriteGuard<T> {
    token: Tracked<Locking::writer<PointsTo<T>>>,
    permission: Tracked<PointsTo<T>>,
}

#[verifier::reject_recursive_types(T)]
struct ReadGuard<T> {
    token: Tracked<Locking::readers<PointsTo<T>>>,
}

impl<T> Lock<T> {
    spec fn allows(&self, value: T) -> bool {
        (self.allows@)(value)
    }

    spec fn fits(&self, permission: PointsTo<T>) -> bool {
        permission.id() == self.cell.id() && self.allows(*permission.value())
    }

    spec fn well_formed(&self) -> bool {
        &&& self.word.well_formed() && self.word.constant() == self.locking@.id()
        &&& forall|permission: PointsTo<T>|
            #[trigger] (self.locking@.allows())(permission) == self.fits(permission)
    }

    spec fn is_written_by(&self, guard: WriteGuard<T>) -> bool {
        guard.token@.instance_id() == self.locking@.id() && guard.permission@.id() == self.cell.id()
    }

    spec fn is_read_by(&self, guard: ReadGuard<T>) -> bool {
        guard.token@.instance_id() == self.locking@.id() && self.fits(guard.token@.element())
    }

    fn new(value: T, Ghost(allows): Ghost<spec_fn(T) -> bool>) -> (lock: Self)
        requires
            allows(value),
        ensures
            lock.well_formed(),
            lock.allows@ == allows,
    {
        let (cell, Tracked(permission)) = PCell::new(value);
        let ghost fits = |any: PointsTo<T>| any.id() == cell.id() && allows(*any.value());
        let tracked (Tracked(locking), Tracked(token), _, _) =
            Locking::Instance::start(fits, permission, Some(permission));
        let word = AtomicU64::new(Ghost(locking.id()), 0, Tracked(token));
        Lock { word, cell, locking: Tracked(locking), allows: Ghost(allows) }
    }

    // Whether a wait ends is up to the other threads, so these loops have no `decreases`.
    #[verifier::exec_allows_no_decreases_clause]
    fn lock_for_writing(&self) -> (guard: WriteGuard<T>)
        requires
            self.well_formed(),
        ensures
            self.is_written_by(guard),
            self.allows(*guard.permission@.value()),
    {
        loop
            invariant
                self.well_formed(),
        {
            // The proof in the braces happens at the same instant as the atomic operation.
            let tracked mut won = None;
            let outcome = atomic_with_ghost!(&self.word => compare_exchange(0, WRITING);
                returning outcome;
                ghost word => {
                    if outcome is Ok {
                        won = Some(self.locking.borrow().begin_writing(&mut word));
                    }
                }
            );
            if outcome.is_ok() {
                let tracked (Tracked(permission), Tracked(token)) = won.tracked_unwrap();
                return WriteGuard { token: Tracked(token), permission: Tracked(permission) };
            }
        }
    }

    fn get_mut<'a>(&'a self, guard: &'a mut WriteGuard<T>) -> (value: &'a mut T)
        requires
            self.is_written_by(*old(guard)),
        ensures
            self.is_written_by(*final(guard)),
            *value == *old(guard).permission@.value(),
            *final(value) == *final(guard).permission@.value(),
    {
        self.cell.borrow_mut(Tracked(guard.permission.borrow_mut()))
    }

    fn unlock_writer(&self, guard: WriteGuard<T>)
        requires
            self.well_formed(),
            self.is_written_by(guard),
            self.allows(*guard.permission@.value()),
    {
        let WriteGuard { token: Tracked(token), permission: Tracked(permission) } = guard;
        atomic_with_ghost!(&self.word => store(0);
            ghost word => {
                self.locking.borrow().end_writing(permission, &mut word, permission, token);
            }
        );
    }

    #[verifier::exec_allows_no_decreases_clause]
    fn lock_for_reading(&self) -> (guard: ReadGuard<T>)
        requires
            self.well_formed(),
        ensures
            self.is_read_by(guard),
    {
        loop
            invariant
                self.well_formed(),
        {
            let readers = self.word.load();
            if readers >= WRITING - 1 {
                continue;
            }
            let tracked mut won = None;
            let outcome = atomic_with_ghost!(&self.word => compare_exchange(readers, readers + 1);
                returning outcome;
                ghost word => {
                    if outcome is Ok {
                        won = Some(self.locking.borrow().begin_reading(&mut word));
                    }
                }
            );
            if outcome.is_ok() {
                let tracked (_, Tracked(token)) = won.tracked_unwrap();
                return ReadGuard { token: Tracked(token) };
            }
        }
    }

    // The result borrows the guard, so it cannot be used once the lock is released.
    fn get<'a>(&'a self, guard: &'a ReadGuard<T>) -> (value: &'a T)
        requires
            self.is_read_by(*guard),
        ensures
            value == guard.token@.element().value(),
    {
        let tracked token = guard.token.borrow();
        self.cell.borrow(Tracked(self.locking.borrow().lend(token.element(), token)))
    }

    fn unlock_reader(&self, guard: ReadGuard<T>)
        requires
            self.well_formed(),
            self.is_read_by(guard),
    {
        let ReadGuard { token: Tracked(token) } = guard;
        atomic_with_ghost!(&self.word => fetch_sub(1);
            ghost word => {
                self.locking.borrow().end_reading(token.element(), &mut word, token);
            }
        );
    }
}

// Two accounts, which hold 100 between them whenever no writer has the lock.
type Bank = Lock<(u32, u32)>;

spec fn is_sound(bank: &Bank) -> bool {
    bank.well_formed() && bank.allows@ == |both: (u32, u32)| both.0 + both.1 == 100
}

fn transfer(bank: &Bank)
    requires
        is_sound(bank),
{
    let mut guard = bank.lock_for_writing();
    let accounts = bank.get_mut(&mut guard);
    if accounts.0 >= 10 {
        accounts.0 -= 10;
        accounts.1 += 10;
    }
    bank.unlock_writer(guard);
}

fn audit(bank: &Bank)
    requires
        is_sound(bank),
{
    let guard = bank.lock_for_reading();
    let accounts = bank.get(&guard);
    let total = accounts.0 + accounts.1;
    assert(total == 100);
    bank.unlock_reader(guard);
}

fn main() {
    let bank = Arc::new(Bank::new((100, 0), Ghost(|both: (u32, u32)| both.0 + both.1 == 100)));
    let (for_teller, for_auditor) = (bank.clone(), bank.clone());
    let teller = spawn(move || transfer(&for_teller));
    let auditor = spawn(move || audit(&for_auditor));
    transfer(&bank);
    let _ = teller.join();
    let _ = auditor.join();
    audit(&bank);
}

} // verus!
