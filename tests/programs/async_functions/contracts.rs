use std::future::Future;
use vstd::future::*;
use vstd::invariant::*;
use vstd::prelude::*;

verus! {

async fn halve(n: u8) -> (half: Option<u8>)
    requires n > 0,
    ensures half is Some ==> 2 * half->0 == n,
{
    if n % 2 == 1 {
        return None;
    }
    Some(n / 2)
}

async fn quarter(n: u8) -> (part: Option<u8>)
    requires n > 1,
    ensures part is Some ==> 4 * part->0 == n,
{
    halve(halve(n).await?).await
}

async fn wrong(n: u8) -> (same: u8)
    ensures same == n, //~ verification: postcondition not satisfied
{
    halve(0); //~ verification: precondition not satisfied
    0
}

struct Counter { count: u8 }

impl Counter {
    async fn clear(&mut self)
        ensures final(self).count == 0,
    {
        self.count = 0;
    }
}

async fn only_if_awaited() {
    let mut counter = Counter { count: 1 };
    counter.clear().await;
    assert(counter.count == 0);
    counter.count = 1;
    counter.clear();
    assert(counter.count == 0); //~ verification: assertion failed
}

#[verifier::exec_allows_no_decreases_clause]
async fn forever() -> !
    ensures false,
{
    loop {}
}

fn starts_forever() {
    let pending = forever();
    assert(!pending.awaited());
    assert(false); //~ verification: assertion failed
}

async fn passes_on<F: Future>(future: F) -> (output: F::Output)
    ensures future.awaited(), output == future@,
{
    future.await
}

async fn through_generic_code() {
    let half = passes_on(halve(6)).await;
    assert(half is Some ==> half->0 == 3);
}

struct Any;

impl InvariantPredicate<(), ()> for Any {
    closed spec fn inv(constant: (), contents: ()) -> bool { true }
}

async fn suspends_while_open(Tracked(local): Tracked<&LocalInvariant<(), (), Any>>) {
    let pending = halve(2);
    open_local_invariant!(local => contents => {
        pending.await; //~ verification: may open invariants //~ verification: will not unwind
    });
}

}
