use vstd::atomic::*;
use vstd::invariant::*;
use vstd::prelude::*;

verus! {

fn two_steps(cell: &PAtomicU32)
    atomically (step) { (given: PermissionU32) -> (back: Commit<PermissionU32>) },
{
    try_open_atomic_update!(step, mut permission => {
        let seen = cell.load(Tracked(&permission));
        cell.store(Tracked(&mut permission), seen); //~ wellformed: more than one atomic operation
        Tracked(Commit(permission))
    });
}

fn escapes(leave: bool)
    atomically (step) {},
{
    try_open_atomic_update!(step, nothing => {
        if leave {
            return; //~ wellformed: exit early
        }
        Tracked(())
    });
}

fn opens_twice()
    atomically (step) {},
{
    try_open_atomic_update!(step, nothing => { Tracked(()) });
    try_open_atomic_update!(step, nothing => { Tracked(()) }); //~ ownership: moved
}

#[verifier::exec_allows_no_decreases_clause]
fn leaves_the_block() {
    'outer: loop {
        opens_twice() atomically loop |update| {
            break 'outer; //~ mode: cannot break
        };
    }
}

#[verifier::exec_allows_no_decreases_clause]
fn loops_in_the_block() {
    opens_twice() atomically |update| {
        loop {} //~ mode: cannot use a loop
    };
}

struct Done;

type Step = AtomicUpdate<(), (), Foresees>;

spec fn is_done(step: Step) -> bool { step.resolves() }

impl InvariantPredicate<Step, ()> for Done {
    closed spec fn inv(step: Step, contents: ()) -> bool { is_done(step) }
}

// Where the update is foreseen to be committed, it would not have to be.
fn foresees()
    atomically (step) { type Foresees },
{
    proof {
        if !Done::inv(step, ()) {
            try_open_atomic_update!(step, nothing => { Tracked(()) }); //~ mode: prophe
        }
    }
}

}
