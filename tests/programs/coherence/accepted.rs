use vstd::prelude::*;

verus! {

trait Marker {}
trait Code { spec fn code() -> int; }

struct Plain;
struct Marked;
struct Holder<T>(T);

impl Marker for Marked {}

impl<T: Marker> Code for Holder<T> { spec fn code() -> int { 1 } }
impl Code for Holder<Plain> { spec fn code() -> int { 2 } }

impl Holder<u8> { spec fn size() -> int { 1 } }
impl Holder<u16> { spec fn size() -> int { 2 } }

proof fn each_type_gets_its_own_impl() {
    assert(Holder::<Marked>::code() == 1 && Holder::<Plain>::code() == 2);
    assert(Holder::<u8>::size() < Holder::<u16>::size());
    assert(Holder::<Plain>::code() == 1); //~ verification: assertion failed
}

}
