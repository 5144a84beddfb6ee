// What `verus!` stands for can be written out.
use vstd::prelude::*;

#[verifier::spec]
fn double(x: u8) -> int { x as int + x as int }

#[verifier::verify]
trait Source {
    fn VERUS_SPEC__next(&self) -> u8 {
        ensures(|next: u8| next < 10);
        no_method_body()
    }

    fn next(&self) -> u8;
}

#[verifier::verify]
fn twice<S: Source>(source: &S) -> u8 {
    ensures(|sum: u8| [sum < 20, sum % 2 == 0]);
    let x = source.next();
    x + x
}

#[verifier::proof]
fn wrong(x: u8) {
    requires(x > 0);
    ensures(double(x) > 2); //~ verification: postcondition not satisfied
}
