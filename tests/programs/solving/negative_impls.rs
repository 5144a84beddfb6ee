use vstd::prelude::*;

verus! {

struct Pinned(u8);
impl !Send for Pinned {}

fn sends<T: Send>() {}
fn shares<T: Sync>() {}

fn asks() {
    shares::<Pinned>();
    sends::<(u8, Pinned)>(); //~ type: cannot be sent between threads
}

}
