use vstd::prelude::*;

verus! {

union Owner {
    number: u8,
    list: Vec<u8>, //~ type: E0740
}

struct Forward<A = B, B = u8>(A, B); //~ type: E0128

trait Lender { type Loan; }
impl<'a> Lender for u8 { type Loan = &'a u8; } //~ type: E0207

trait Object {}
impl Object for dyn Object {} //~ type: E0119

struct Guard;
impl Drop for Guard {
    fn drop(&mut self) opens_invariants none no_unwind {}
}

fn twice(guard: &mut Guard) {
    Drop::drop(guard); //~ type: E0040
}

unsafe fn dangerous() {}

unsafe fn careful() {
    dangerous();
}

fn careless() {
    unsafe { dangerous() }
    dangerous(); //~ type: E0133
}

fn compares<const N: u8>(x: u8) {
    match x {
        N => {} //~ resolve: E0423
        _ => {}
    }
}

#[verifier::external_body]
enum Hidden { Plain, Holding(u8) }

fn casts(hidden: Hidden) -> u8 {
    hidden as u8 //~ type: E0605
}

}
