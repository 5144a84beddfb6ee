use vstd::atomic::*;
use vstd::invariant::*;
use vstd::prelude::*;

verus! {

struct Gauge<T> { level: PAtomicU32, label: T }

impl<T: Copy> Gauge<T> {
    fn exchange(&self, to: u32, Ghost(most): Ghost<int>) -> (before: u32)
        atomically (step) {
            type Exchange,
            (given: PermissionU32) -> (back: Commit<PermissionU32>),
            requires given.is_for(self.level), given.value() <= most,
            ensures back@.is_for(self.level), back@.value() == to,
            outer_mask any,
        },
        requires to > 0,
        ensures before == given.value(),
    {
        assert(step.pred().args(self, to, most));
        let before;
        try_open_atomic_update!(step, mut permission => {
            before = self.level.swap(Tracked(&mut permission), to);
            Tracked(Commit(permission))
        });
        before
    }
}

fn owner() {
    let (level, Tracked(mut mine)) = PAtomicU32::new(4);
    let gauge = Gauge { level, label: 'g' };
    let before = gauge.exchange(9, Ghost(5)) atomically |update| {
        mine = update(mine).get();
    };
    assert(before == 4 && mine.value() == 9);
    gauge.exchange(1, Ghost(5)) atomically |update| {
        mine = update(mine).get(); //~ verification: atomic precondition
    };
}

fn never_updates(gauge: &Gauge<u8>) {
    gauge.exchange(1, Ghost(5)) atomically |update| {}; //~ verification: was committed
}

fn updates_twice(gauge: &Gauge<u8>, Tracked(mine): Tracked<PermissionU32>)
    requires mine.is_for(gauge.level), mine.value() == 0,
{
    gauge.exchange(1, Ghost(5)) atomically |update| {
        let tracked again = update(mine).get();
        update(again); //~ verification: only once
    };
}

fn forgets()
    atomically (step) {}, //~ verification: was committed
{
}

fn breaks_its_word(cell: &PAtomicU32)
    atomically (step) {
        (given: PermissionU32) -> (back: Commit<PermissionU32>),
        ensures back@.value() == 0,
    },
{
    try_open_atomic_update!(step, permission => { Tracked(Commit(permission)) }); //~ verification: atomic postcondition
}

fn impossible()
    atomically (step) { ensures false },
    requires false,
{
}

// What the block learns is true only if the call may be made.
fn calls_the_impossible() {
    impossible() atomically |update| { update(()) }; //~ verification: precondition not satisfied
}

fn plain(Tracked(step): Tracked<AtomicUpdate<u8, (), Nothing>>) {}

struct Nothing;

impl UpdatePredicate<u8, ()> for Nothing {
    closed spec fn req(self, input: u8) -> bool { true }

    closed spec fn ens(self, input: u8, output: ()) -> bool { false }
}

fn calls_plain() {
    plain() atomically |update| {}; //~ wellformed: only a logically atomic function
}

}
