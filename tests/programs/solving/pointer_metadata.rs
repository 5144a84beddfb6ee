use vstd::prelude::*;

verus! {

use std::ptr::Pointee;

struct Packet<B: ?Sized> { kind: u8, body: B }

uninterp spec fn tag<M>() -> int;
spec fn metadata<T: ?Sized>() -> int { tag::<<T as Pointee>::Metadata>() }

proof fn follows_the_tail<S, B: ?Sized>() {
    assert(metadata::<S>() == tag::<()>());
    assert(metadata::<Packet<[u8]>>() == tag::<usize>());
    assert(metadata::<Packet<B>>() == metadata::<B>());
    assert(metadata::<B>() == tag::<()>()); //~ verification: assertion failed
}

fn keeps_the_length(bytes: *const [u8]) {
    let text = bytes as *const str;
    assert(text@.metadata == bytes@.metadata && text@.addr == bytes@.addr);
    assert(text@.metadata == 0); //~ verification: assertion failed
}

}
