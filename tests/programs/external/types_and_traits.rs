use vstd::prelude::*;

struct Point<T> { x: T, y: T }

trait Measure {
    fn measure(&self) -> u8;
}

verus! {

#[verifier::external_type_specification]
struct SpecifiedPoint<U>(Point<U>);

#[verifier::external_trait_specification]
#[verifier::external_trait_extension(MeasureSpec via MeasureSpecImpl)]
trait SpecifiedMeasure {
    type ExternalTraitSpecificationFor: Measure;

    spec fn size(&self) -> u8;

    fn measure(&self) -> (size: u8) ensures size == self.size(); //~ verification: postcondition not satisfied
}

impl Measure for Point<u8> {
    fn measure(&self) -> u8 { self.x }
}

impl MeasureSpecImpl for Point<u8> {
    spec fn size(&self) -> u8 { self.x }
}

// Without an impl of the extension, nothing is known of `size`, so this `measure` fails.
impl Measure for bool {
    fn measure(&self) -> u8 { 0 }
}

fn caller() {
    let size = Point { x: 1u8, y: 2 }.measure();
    assert(size == 1);
    assert(size == 2); //~ verification: assertion failed
}

} // verus!

fn main() {}
