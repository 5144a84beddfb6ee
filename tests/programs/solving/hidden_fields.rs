// The fields that verification does not see still decide `Send`, `Sync`, `Sized` and `Copy`.
use vstd::prelude::*;

verus! {

#[verifier::external_body]
struct Counter { count: Box<u64> }

#[verifier::external_body]
struct Address(*const u8);

#[verifier::external]
unsafe impl Send for Address {}

#[verifier::external_body]
struct Socket(std::net::UdpSocket);

#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
struct Tail<T: ?Sized>(u8, (u8, std::mem::ManuallyDrop<T>));

fn sends<T: Send>() {}
fn measures<T>() {}

fn asks() {
    sends::<Counter>();
    sends::<Address>();
    measures::<Socket>();
    measures::<Tail<u8>>();
}

}
