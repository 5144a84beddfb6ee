use vstd::prelude::*;

verus! {

async fn one() -> u8 { 1 }

fn plain() {
    one().await; //~ type: only allowed inside `async`
}

async fn in_closure() {
    let later = || one().await; //~ type: only allowed inside `async`
}

fn forgets_to_await() -> u8 {
    one() //~ type: mismatched types
}

fn as_value() {
    let function = one; //~ unsupported: as a value
}

trait Service {
    async fn serve(&self); //~ unsupported: `async` methods of traits
}

}
