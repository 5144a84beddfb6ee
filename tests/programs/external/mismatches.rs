use vstd::prelude::*;

fn takes_byte(x: u8) {}
fn takes_two<A, B>(a: A, b: B) {}
fn takes_any<A>(a: A) {}
fn once() {}
fn hides() -> impl Copy { 1u8 }

verus! {

fn verified() {}

assume_specification[takes_byte](x: u16); //~ wellformed: expected `u8`, found `u16`

assume_specification<A, B>[takes_two](a: B, b: A); //~ wellformed: does not match

assume_specification<A: Copy>[takes_any](a: A); //~ wellformed: a bound that the item lacks

assume_specification[hides]() -> impl Clone; //~ wellformed: does not match

assume_specification[verified]() ensures false; //~ wellformed: duplicate specification

#[verifier::external_fn_specification]
fn specify_once() { once() }

assume_specification[once](); //~ wellformed: duplicate specification

fn caller() {
    specify_once(); //~ wellformed: cannot use function `specify_once` directly
}

} // verus!

fn main() {}
