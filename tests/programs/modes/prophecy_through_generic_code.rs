// Ghost state may keep a contract that cannot be a prophetic one, and proofs may use any.
use vstd::prelude::*;

verus! {

fn clear(count: &mut u8)
    ensures *final(count) == 0,
{
    *count = 0;
}

fn apply<F: Fn(&mut u8)>(change: F, count: &mut u8)
    requires forall|count: &mut u8| change.requires((count,)),
    ensures exists|given: &mut u8|
        *final(given) == *final(count) && #[trigger] change.ensures((given,), ()),
{
    change(count);
}

fn remember<F: Fn(u8) -> u8>(compute: F) -> (fixes_zero: Ghost<bool>)
    ensures fixes_zero@ == compute.ensures((0,), 0),
{
    Ghost(compute.ensures((0,), 0))
}

fn start() {
    let mut count = 7;
    apply(clear, &mut count);
    assert(count == 0);
    remember(|n: u8| n);
}

}
