// A cache behind a shared reference. An `InvCell` needs no permission, at a price: the verifier
// does not track its value, and knows only that it satisfies the cell's invariant. For a cache that
// is enough, since it is either empty or right.
use vstd::cell::InvCell;
use vstd::prelude::*;

verus! {

spec fn triangle(n: nat) -> nat
    decreases n,
{
    if n == 0 { 0 } else { n + triangle((n - 1) as nat) }
}

fn compute_triangle(n: u16) -> (sum: u64)
    ensures
        sum == triangle(n as nat),
{
    let mut sum: u64 = 0;
    let mut added: u16 = 0;
    while added < n
        invariant
            added <= n,
            sum == triangle(added as nat),
            sum <= added * 0xffff,
        decreases n - added,
    {
        added += 1;
        sum += added as u64;
    }
    sum
}

struct Memo {
    n: u16,
    cache: InvCell<Option<u64>>,
}

spec fn is_empty_or_right(cached: Option<u64>, n: u16) -> bool {
    cached matches Some(sum) ==> sum == triangle(n as nat)
}

impl Memo {
    spec fn well_formed(&self) -> bool {
        forall|cached: Option<u64>|
            #[trigger] self.cache.inv(cached) <==> is_empty_or_right(cached, self.n)
    }

    fn new(n: u16) -> (memo: Memo)
        ensures
            memo.well_formed(),
            memo.n == n,
    {
        let ghost allowed = |cached: Option<u64>| is_empty_or_right(cached, n);
        Memo { n, cache: InvCell::new(None, Ghost(allowed)) }
    }

    // The contract is that of the computation. Callers cannot tell that there is a cache.
    fn get(&self) -> (sum: u64)
        requires
            self.well_formed(),
        ensures
            sum == triangle(self.n as nat),
    {
        match self.cache.get() {
            Some(sum) => sum,
            None => {
                let sum = compute_triangle(self.n);
                self.cache.replace(Some(sum));
                sum
            }
        }
    }
}

fn main() {
    let memo = Memo::new(100);
    let (one_client, another_client) = (&memo, &memo);
    let computed = one_client.get();
    let cached = another_client.get();
    assert(computed == cached);
}

} // verus!
