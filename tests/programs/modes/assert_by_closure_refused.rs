// The proof would spend the one token for every value of `n`.
use vstd::prelude::*;

verus! {

tracked struct Vote {}

uninterp spec fn is_elected(n: int) -> bool;

axiom fn cast(tracked vote: Vote, n: int)
    ensures is_elected(n);

proof fn elect_all(tracked vote: Vote) {
    assert forall|n: int| is_elected(n) by {
        (proof_fn[Once]|| ensures is_elected(n) {
            cast(vote, n); //~ mode: expected mode proof
        })();
    }
}

}
