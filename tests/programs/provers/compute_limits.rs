// flags: --rlimit 1
use vstd::prelude::*;

verus! {

spec fn down(n: nat) -> nat
    decreases n,
{
    if n == 0 { 0 } else { down((n - 1) as nat) }
}

spec fn tower(n: nat) -> nat
    decreases n,
{
    if n == 0 { 3 } else { tower((n - 1) as nat) * tower((n - 1) as nat) }
}

proof fn deep() {
    assert(down(10000) == 0) by (compute_only);
    assert(down(100000) == 0) by (compute_only); //~ verification: maximum recursion depth
}

proof fn huge() {
    assert(tower(10) > 0) by (compute_only);
    assert(tower(100) > 0) by (compute_only); //~ verification: resource limit
}

}
