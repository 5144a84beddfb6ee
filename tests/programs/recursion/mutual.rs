use vstd::prelude::*;

verus! {

spec fn is_even(n: nat) -> bool
    decreases n,
{
    n == 0 || is_odd((n - 1) as nat)
}

spec fn is_odd(n: nat) -> bool
    decreases n,
{
    n != 0 && is_even((n - 1) as nat)
}

proof fn fuel_lasts_once_round_the_cycle() {
    assert(!is_even(1));
    assert(is_even(2)); //~ verification: assertion failed
}

uninterp spec fn half(n: nat) -> nat;

axiom fn half_is_less(n: nat)
    requires n > 0,
    ensures half(n) < n;

spec fn halvings(n: nat) -> nat
    decreases n via halvings_end
{
    if n == 0 { 0 } else { 1 + halvings(half(n)) }
}

#[via_fn]
proof fn halvings_end(n: nat) {
    if n > 0 {
        half_is_less(n);
    }
}

spec fn hasty(n: nat) -> nat
    decreases n via hasty_end
{
    if n == 0 { 0 } else { 1 + hasty(half(n)) } //~ verification: could not prove termination
}

#[via_fn]
proof fn hasty_end(n: nat) {
    if n < 9 {
        return;
    }
    half_is_less(n);
}

}
