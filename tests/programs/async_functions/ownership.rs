use vstd::prelude::*;

verus! {

async fn look(at: &u8) {}

async fn changes_what_it_lent() {
    let mut n = 1;
    let pending = look(&n);
    n = 2; //~ ownership: because it is borrowed
    pending.await;
}

async fn awaits_twice() {
    let pending = look(&1);
    pending.await;
    pending.await; //~ ownership: moved
}

}
