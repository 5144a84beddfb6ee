use vstd::prelude::*;

verus! {

struct Tagged<A, B>(A, B);
struct Tag<const N: u8>;
trait Marked {}

macro_rules! mark {
    ($($n:literal)*) => { $(verus! {
        impl Marked for Tagged<Tag<$n>, Tag<$n>> {}
        impl Tagged<Tag<$n>, Tag<$n>> { fn own() {} }
    })* };
}

mark!(1 2 3 4 5 6 7 8 9 10 11 12);

impl<A> Marked for Tagged<A, Tag<13>> {}
impl<B> Marked for Tagged<Tag<14>, B> {} //~ type: E0119
impl<A> Tagged<A, Tag<7>> { fn own() {} } //~ type: E0592

}
