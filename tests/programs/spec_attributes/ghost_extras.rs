use vstd::prelude::*;

#[verus_spec(value =>
    with Tracked(calls): Tracked<&mut int> -> before: Ghost<int>
    ensures value == 7, before@ == *old(calls), *final(calls) == before@ + 1,
)]
fn counted() -> u8 {
    proof_decl! {
        let ghost before = *calls;
        *calls = *calls + 1;
    }
    proof_with!(|= Ghost(before));
    7
}

#[verus_spec]
fn caller() {
    proof_decl! { let tracked mut calls: int = 0; }
    proof_with!(Tracked(&mut calls) => Ghost(before));
    let value = counted();
    proof! { assert(value == 7 && before == 0 && calls == 1); }
}

#[verus_spec]
fn forgets_the_extras() {
    counted(); //~ verification: precondition not satisfied
}
