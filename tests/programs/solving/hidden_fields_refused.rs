use vstd::prelude::*;

verus! {

#[verifier::external_body]
struct Counter { count: std::rc::Rc<u64> }

#[verifier::external_body]
struct Address(*const u8);

#[verifier::external_body]
struct Foreign(other_crate::Handle); //~ unsupported: decides whether `Foreign` is

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
struct Tail<T: ?Sized>(u8, (u8, std::mem::ManuallyDrop<T>));

struct Picky<T>(T);

#[verifier::external]
unsafe impl Send for Picky<u8> {}

#[verifier::external_body]
struct Buffer(Vec<u8>);

impl Clone for Buffer {
    #[verifier::external_body]
    fn clone(&self) -> Buffer { Buffer(self.0.clone()) }
}

impl Copy for Buffer {} //~ type: E0204

fn sends<T: Send>() {}
fn shares<T: Sync>() {}
fn measures<T>() {}

fn asks() {
    sends::<Counter>(); //~ type: cannot be sent between threads
    shares::<Address>(); //~ type: cannot be shared between threads
    sends::<Picky<u16>>(); //~ type: cannot be sent between threads
    measures::<Tail<str>>(); //~ type: the size for values of type `str`
    measures::<std::mem::ManuallyDrop<[u8]>>(); //~ type: the size for values of type `[u8]`
    sends::<Foreign>();
}

exec static SHARED: Option<Counter> = None; //~ type: cannot be shared between threads

}
