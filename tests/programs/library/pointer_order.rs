use vstd::prelude::*;

verus! {

pub assume_specification<T: ?Sized>[<*const T as PartialOrd>::lt](a: &*const T, b: &*const T) -> (less: bool)
    ensures a@.addr < b@.addr ==> less;

fn lower(a: *const u8, b: *const u8)
    requires a.addr() < b.addr(),
{
    let less = a < b;
    assert(less);
    let less = b < a;
    assert(less); //~ verification: assertion failed
}

}
