use vstd::prelude::*;

verus! {

fn double(n: u16) -> (twice: u32)
    ensures twice == 2 * n,
{
    let mut twice = 0u32;
    let mut done = 0u16;
    while done < n
        invariant done <= n, twice == 2 * done,
        decreases n - done,
    {
        twice += 2;
        done += 1;
    }
    twice
}

fn wrong_at_the_start() {
    let mut i = 1u8;
    while i < 9
        invariant i % 2 == 0, //~ verification: invariant not satisfied before loop
        decreases 10 - i,
    {
        i += 2;
    }
}

fn wrong_after_a_round() {
    let mut i = 0u8;
    while i < 9
        invariant i % 2 == 0, //~ verification: invariant not satisfied at end of loop body
        decreases 10 - i,
    {
        i += 1;
    }
}

fn stuck() {
    let i = 0u8;
    while i < 9 //~ verification: decreases not satisfied at end of loop
        decreases 9 - i,
    {
    }
}

}
