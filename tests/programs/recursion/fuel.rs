use vstd::prelude::*;

verus! {

spec fn sum_to(n: nat) -> nat
    decreases n,
{
    if n == 0 { 0 } else { n + sum_to((n - 1) as nat) }
}

proof fn one_unfolding(n: nat) {
    assert(sum_to(n + 1) == n + 1 + sum_to(n));
    assert(sum_to(3) == 6); //~ verification: assertion failed
}

proof fn more_fuel() {
    reveal_with_fuel(sum_to, 4);
    assert(sum_to(3) == 6);
}

proof fn by_induction(n: nat)
    ensures sum_to(n) >= n,
    decreases n,
{
    if n > 0 {
        by_induction((n - 1) as nat);
    }
}

#[verifier::opaque]
spec fn secret() -> int { 42 }

spec fn plain() -> int { 7 }

proof fn revealed_on_one_path(tell: bool) {
    if tell {
        reveal(secret);
        assert(secret() == 42);
    }
    assert(secret() == 42); //~ verification: assertion failed
}

proof fn hidden() {
    hide(plain);
    assert(plain() == 7); //~ verification: assertion failed
}

mod vault {
    pub closed spec fn code() -> int { 1234 }
    pub open spec fn hint() -> int { 4 }

    proof fn inside() { assert(code() == 1234); }
}

proof fn outside() {
    assert(vault::hint() == 4);
    assert(vault::code() == 1234); //~ verification: assertion failed
}

}
