use vstd::prelude::*;

verus! {

fn larger<'a>(a: &'a mut u8, b: &'a mut u8) -> (chosen: &'a mut u8)
    ensures
        *old(a) >= *old(b) ==> *final(a) == *final(chosen) && *final(b) == *old(b),
        *old(a) < *old(b) ==> *final(b) == *final(chosen) && *final(a) == *old(a),
{
    if *a >= *b { a } else { b }
}

fn returned() {
    let (mut a, mut b) = (1u8, 2u8);
    *larger(&mut a, &mut b) = 9;
    assert(a == 1 && b == 9);
}

fn discarded() {
    let mut n = 1u8;
    &mut n;
    assert(n == 1);
}

fn on_each_branch(write: bool) {
    let mut n = 1u8;
    let writer = &mut n;
    if write && { *writer = 2; true } {}
    assert(n == if write { 2u8 } else { 1u8 });
}

fn part_by_part() {
    let (mut a, mut b) = (1u8, 2u8);
    let writers = (&mut a, Some(&mut b));
    if let Some(writer) = writers.1 {
        *writer = 5;
    }
    assert(a == 1 && b == 5);
}

fn overwritten() {
    let (mut a, mut b) = (1u8, 2u8);
    let mut writer = &mut a;
    let slot = &mut writer;
    **slot = 3;
    *slot = &mut b;
    *writer = 4;
    assert(a == 3 && b == 4);
}

#[verifier::exec_allows_no_decreases_clause]
fn when_the_condition_fails(writer: &mut u8) {
    while *writer > 0
        ensures has_resolved(writer),
    {
        *writer -= 1;
    }
}

fn returns_from_a_loop(n: &mut u8, mut rounds: u8)
    ensures *final(n) == 7,
{
    *n = 7;
    while rounds > 0
        invariant *n == 7, *final(n) == *final(old(n)),
        decreases rounds,
    {
        if rounds == 3 {
            return;
        }
        rounds -= 1;
    }
}

} // verus!
