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

enum Chain { End, Link(Box<Chain>) }

spec fn lengthen(chain: Chain, rounds: nat) -> Chain
    decreases rounds,
{
    if rounds == 0 {
        Chain::Link(Box::new(chain))
    } else {
        lengthen(lengthen(chain, (rounds - 1) as nat), (rounds - 1) as nat)
    }
}

spec fn doubled(n: nat) -> Seq<int>
    decreases n,
{
    if n == 0 { seq![1] } else { doubled((n - 1) as nat) + doubled((n - 1) as nat) }
}

#[verifier::rlimit(10)]
proof fn tall() {
    assert(lengthen(Chain::End, 10) is Link) by (compute_only);
    assert(lengthen(Chain::End, 20) is Link) by (compute_only); //~ verification: maximum recursion depth
}

proof fn long() {
    assert(doubled(10).len() == 1024) by (compute_only);
    assert(doubled(100).len() > 0) by (compute_only); //~ verification: resource limit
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
