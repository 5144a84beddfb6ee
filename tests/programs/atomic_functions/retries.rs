use vstd::atomic::*;
use vstd::prelude::*;

verus! {

#[verifier::exec_allows_no_decreases_clause]
fn acquire(flag: &PAtomicBool)
    atomically (step) {
        type Acquire,
        (given: PermissionBool) -> (back: Result<PermissionBool, PermissionBool>),
        requires given.is_for(*flag),
        ensures match back {
            Ok(taken) => !given.value() && taken.is_for(*flag) && taken.value(),
            Err(same) => same@ == given@,
        },
    },
{
    let tracked mut pending = step;
    loop
        invariant pending == step, step.pred().args(flag),
    {
        let outcome;
        let Tracked(left) = try_open_atomic_update!(pending, mut permission => {
            outcome = flag.compare_exchange(Tracked(&mut permission), false, true);
            Tracked(if outcome is Ok { Ok(permission) } else { Err(permission) })
        });
        if outcome.is_ok() {
            return;
        }
        proof { pending = left.tracked_unwrap_err(); }
    }
}

fn waits() {
    let (flag, Tracked(mut mine)) = PAtomicBool::new(false);
    acquire(&flag) 'round: atomically loop |update| -> (step)
        invariant mine.is_for(flag),
    {
        assert(step.req(mine));
        match update(mine) {
            Ok(taken) => { mine = taken; break 'round; },
            Err(same) => { mine = same; continue; },
        }
    };
    assert(mine.value());
    assert(false); //~ verification: assertion failed
}

fn spins_without_updating(flag: &PAtomicBool) {
    acquire(flag) atomically loop |update| {}; //~ verification: was aborted
}

fn leaves_after_an_abort(flag: &PAtomicBool, Tracked(mine): Tracked<PermissionBool>)
    requires mine.is_for(*flag),
{
    acquire(flag) atomically loop |update| { //~ verification: was committed
        update(mine);
        break;
    };
}

}
