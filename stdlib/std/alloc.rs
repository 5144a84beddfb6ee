//! Allocators. No contract depends on which one a collection uses.
pub unsafe trait Allocator {}

#[verifier::external_body]
pub struct Global;

unsafe impl Allocator for Global {}

impl Clone for Global {
    fn clone(&self) -> Self returns *self;
}

impl Copy for Global {}
