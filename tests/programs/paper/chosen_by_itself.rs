#[spec] //~ note: in the syntax of the paper
fn triangle(n: nat) -> nat {
    decreases(n);
    if n == 0 { 0 } else { n + triangle(n - 1) }
}

#[spec]
fn holds_of<F: Fn(nat) -> bool>(property: F, n: nat) -> bool { property(n) }

#[proof]
fn grows(n: nat) {
    ensures(n > 0 >>= holds_of(|t: nat| t >= n, triangle(n)));
}

fn count(limit: u64) -> u64 {
    ensures(|counted: u64| counted == limit);
    let mut i: u64 = 0;
    while i < limit {
        invariant([i <= limit]);
        i = i + 1;
    }
    #[spec] let steps = Seq::<u64>::empty().push(i);
    assert(steps.ext_equal(seq![limit]));
    assert_forall_by(|j: int| {
        requires(0 <= j && j < steps.len());
        ensures(steps.index(j) == limit);
    });
    i
}

#[proof]
fn wrong() {
    assert(forall(|n: nat| #[trigger] triangle(n) > 0)); //~ verification: assertion failed
}
