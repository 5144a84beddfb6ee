use vstd::prelude::*;

verus! {

proof fn no_word_size_is_assumed() {
    assert(1usize << 8u8 == 256) by (compute_only);
    assert(1usize << 32u8 == 0) by (compute_only); //~ verification: failed to simplify
    assert(1usize << 32u8 != 0) by (compute_only); //~ verification: failed to simplify
}

proof fn nor_by_the_solver() {
    assert(usize::MAX == u64::MAX) by (compute); //~ verification: assertion failed
}

trait Weight {
    spec fn weight() -> int { 1 }
}

impl Weight for u8 {}

impl Weight for bool {
    spec fn weight() -> int { 2 }
}

spec fn weigh<T: Weight>() -> int { T::weight() }

uninterp spec fn tag<T>() -> int;

proof fn type_arguments_count<T: Weight>() {
    assert(weigh::<u8>() == 1 && weigh::<bool>() == 2) by (compute_only);
    assert(tag::<u8>() == tag::<u8>()) by (compute_only);
    assert(tag::<u8>() == tag::<&u8>()) by (compute_only); //~ verification: failed to simplify
    assert(weigh::<T>() == 1) by (compute_only); //~ verification: failed to simplify
}

spec fn twice(x: int, f: spec_fn(int) -> int, rounds: nat) -> int
    decreases rounds,
{
    if rounds == 0 { f(x) } else { twice(x + 10, |y: int| f(y) + x, (rounds - 1) as nat) }
}

proof fn a_closure_sees_only_its_own_variables() {
    assert(twice(1, |y: int| 0int, 2) == 12) by (compute_only);
    assert(twice(1, |y: int| 0int, 2) == 42) by (compute_only); //~ verification: assertion failed
}

spec fn partial(n: int) -> int
    decreases n when n >= 0
{
    if n <= 0 { 7 } else { partial(n - 1) }
}

proof fn a_definition_holds_only_when_it_says() {
    assert(partial(3) == 7) by (compute_only);
    assert(partial(-3) == 7) by (compute_only); //~ verification: failed to simplify
}

mod vault {
    use vstd::prelude::*;

    pub closed spec fn secret() -> int { 4 }

    proof fn inside() {
        assert(secret() == 4) by (compute_only);
    }
}

proof fn a_closed_definition_stays_closed() {
    assert(vault::secret() == 4) by (compute_only); //~ verification: failed to simplify
}

spec fn countdown(x: int) -> bool
    decreases x,
{
    proof {
        assert(x > 1 ==> !countdown(0)) by (compute_only); //~ verification: failed to simplify
    }
    x > 0 && !countdown(x - 1)
}

proof fn a_narrow_shift_stays_narrow(x: u8, n: u8) {
    assert((((x << n) as u64) >> 1u8) == ((x << n) >> 1u8)) by (compute);
    assert((((x << n) as u64) >> 1u8) == ((x as u64) << n) >> 1u8) by (compute); //~ verification: assertion failed
}

}
