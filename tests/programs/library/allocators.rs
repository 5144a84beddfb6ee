use std::alloc::Allocator;
use std::collections::HashMap;
use std::hash::RandomState;
use vstd::prelude::*;

verus! {

fn any_allocator<A: Allocator>(boxed: Box<[u8; 2], A>, table: &mut HashMap<u8, u8, RandomState, A>) {
    let slice: Box<[u8], A> = boxed;
    table.insert(1, slice[1]);
    assert(table@[1] == slice@[1]);
    assert(table@[1] == slice@[0]); //~ verification: assertion failed
}

}
