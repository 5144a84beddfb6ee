use vstd::prelude::*;

verus! {

fn predecessor(n: u8) -> (before: u8)
    requires n > 0,
    ensures before + 1 == n,
{
    n - 1
}

fn calls(n: u8) {
    let one = predecessor(2);
    assert(one == 1);
    predecessor(n); //~ verification: precondition not satisfied
}

fn identity(n: u8) -> u8 { n }

fn only_the_contract_is_known() {
    let same = identity(3);
    assert(same == 3); //~ verification: assertion failed
}

fn zero() -> u8
    returns 0u8,
{
    0
}

fn not_zero() -> u8
    returns 0u8, //~ verification: postcondition not satisfied
{
    1
}

fn exchange(a: &mut u8, b: &mut u8)
    ensures *final(a) == *old(b), *final(b) == *old(a),
{
    let kept = *a;
    *a = *b;
    *b = kept;
}

fn exchanges() {
    let (mut a, mut b) = (1, 2);
    exchange(&mut a, &mut b);
    assert(a == 2 && b == 1);
    assert(a == 1); //~ verification: assertion failed
}

#[verifier::external_body]
fn die() -> (pips: u8)
    ensures 1 <= pips <= 6,
{
    std::process::id() as u8 % 6 + 1
}

fn two_dice() {
    let (first, second) = (die(), die());
    assert(first + second <= 12);
    assert(first == second); //~ verification: assertion failed
}

}
