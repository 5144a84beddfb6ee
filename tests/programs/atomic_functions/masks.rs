use vstd::atomic::*;
use vstd::invariant::*;
use vstd::prelude::*;

verus! {

struct Any;

impl InvariantPredicate<(), ()> for Any {
    closed spec fn inv(constant: (), contents: ()) -> bool { true }
}

type Shared = AtomicInvariant<(), (), Any>;

fn around(Tracked(own): Tracked<&Shared>, kept: u8)
    atomically (step) { outer_mask any / [own.namespace()], inner_mask [kept] },
{
    open_atomic_invariant!(own => contents => {
        try_open_atomic_update!(step, nothing => { Tracked(()) });
    });
}

fn opens_what_the_caller_may(Tracked(own): Tracked<&Shared>)
    atomically (step) { outer_mask any },
{
    open_atomic_invariant!(own => contents => {
        try_open_atomic_update!(step, nothing => { Tracked(()) }); //~ verification: outer mask
    });
}

fn opens_inside(Tracked(own): Tracked<&Shared>)
    atomically (step) { outer_mask any, inner_mask [1] },
{
    try_open_atomic_update!(step, nothing => {
        open_atomic_invariant!(own => contents => {}); //~ verification: mask
        Tracked(())
    });
}

fn callers(Tracked(first): Tracked<&Shared>, Tracked(second): Tracked<&Shared>)
    requires first.namespace() == 1, second.namespace() == 2,
{
    let Tracked(credit) = create_open_invariant_credit();
    around(Tracked(first), 3) atomically |update| {
        open_atomic_invariant!(credit => second => contents => { update(()); });
    };
    let Tracked(credit) = create_open_invariant_credit();
    around(Tracked(first), 3) atomically |update| {
        open_atomic_invariant!(credit => first => contents => { update(()); }); //~ verification: mask
    };
    let Tracked(credit) = create_open_invariant_credit();
    around(Tracked(first), 2) atomically |update| {
        open_atomic_invariant!(credit => second => contents => {
            update(()); //~ verification: may open invariants
        });
    };
}

fn helped(Tracked(shared): Tracked<&Shared>, Tracked(local): Tracked<&LocalInvariant<(), (), Any>>)
    requires shared.namespace() == 1, local.namespace() == 2,
{
    let Tracked(credit) = create_open_invariant_credit();
    around(Tracked(shared), 3) atomically |update| {
        open_local_invariant!(credit => local => contents => { update(()); }); //~ wellformed: another thread
    };
}

}
