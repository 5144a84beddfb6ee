use vstd::prelude::*;

verus! {

struct Token;

trait Base {}
trait Derived: Base {}
impl Derived for Token {} //~ type: the trait bound `Token: Base` is not satisfied

trait Source {
    type Item: Copy;
    fn take<T>(value: T);
}

impl Source for u8 {
    type Item = Token; //~ type: the trait bound `Token: Copy` is not satisfied
    fn take<T: Copy>(value: T) {} //~ type: E0276
}

struct Purse { token: Token }
impl Clone for Purse { fn clone(&self) -> Self { Purse { token: Token } } }
impl Copy for Purse {} //~ type: E0204

struct Guard<T>(T);
impl Drop for Guard<u8> { //~ type: E0366
    fn drop(&mut self) opens_invariants none no_unwind {}
}

struct Copies<T: Copy>(T);
fn ill_formed(value: Copies<Token>) {} //~ type: E0277

}
