use vstd::prelude::*;

verus! {

#[verifier::external]
fn width<T>() -> usize { std::mem::size_of::<T>() }

assume_specification<T>[width::<u8>]() -> usize //~ wellformed: must be this specification's parameters
    returns 1usize;

}
