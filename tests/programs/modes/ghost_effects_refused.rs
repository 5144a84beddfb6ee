// A proof block is erased, so it may neither change exec state nor steer exec control flow.
use vstd::prelude::*;

verus! {

fn runs() {}

fn assigns() {
    let mut count = 0u8;
    proof {
        count = 1; //~ mode: cannot mutate exec-mode place in proof-code
    }
}

fn assigns_through_reference(count: &mut u8) {
    let tracked alias = count;
    proof {
        *alias = 1; //~ mode: cannot mutate exec-mode place in proof-code
    }
}

fn calls() {
    proof {
        runs(); //~ mode: with mode exec
    }
}

fn returns() {
    proof {
        return; //~ mode: cannot return from non-exec code
    }
}

#[verifier::exec_allows_no_decreases_clause]
fn breaks() {
    loop {
        proof {
            break; //~ mode: cannot break from non-exec code
        }
    }
}

proof fn loops() {
    while false decreases 0int {} //~ mode: cannot use a loop
}

}
