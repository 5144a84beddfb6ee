// Enough impls of one generic type that they are indexed by its arguments.
use vstd::prelude::*;

verus! {

struct Tagged<T>(T);
struct Tag<const N: u8>;
trait Numbered { spec fn number() -> int; }

macro_rules! number {
    ($($n:literal)*) => { $(verus! {
        impl Numbered for Tagged<Tag<$n>> { spec fn number() -> int { $n } }
        impl Tagged<Tag<$n>> { spec fn own() -> int { $n } }
    })* };
}

number!(1 2 3 4 5 6 7 8 9 10 11 12);

impl<T> Numbered for Tagged<Option<T>> { spec fn number() -> int { 0 } }

proof fn each_finds_its_own() {
    assert(Tagged::<Tag<11>>::number() == 11 && Tagged::<Tag<12>>::own() == 12);
    assert(Tagged::<Option<u8>>::number() == 0);
    assert(Tagged::<Tag<3>>::number() == 4); //~ verification: assertion failed
}

}
