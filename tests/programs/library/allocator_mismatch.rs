use std::alloc::Allocator;
use vstd::prelude::*;

verus! {

fn unsizing_keeps_the_allocator<A: Allocator>(boxed: Box<[u8; 2], A>) -> Box<[u8]> {
    boxed //~ type: mismatched types
}

}
