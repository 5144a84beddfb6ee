use vstd::prelude::*;

verus! {

trait Sized8 {
    spec fn size(&self) -> u8;

    fn measure(&self) -> (size: u8)
        ensures size == self.size();
}

impl Sized8 for bool {
    spec fn size(&self) -> u8 { 1 }

    fn measure(&self) -> u8 { 1 }
}

fn something(early: bool) -> (value: impl Sized8)
    ensures value.size() == 1,
{
    if early {
        return false;
    }
    true
}

fn something_else() -> (value: impl Sized8)
    ensures value.size() == 2, //~ verification: postcondition not satisfied
{
    something(true)
}

fn objects_answer_as_their_values_do() {
    let opaque = something(false);
    let object: &dyn Sized8 = &opaque;
    let boxed: Box<dyn Sized8> = Box::new(true);
    let (first, second) = (object.measure(), boxed.measure());
    assert(first == 1 && second == 1);
}

fn an_unknown_object_is_unknown(object: &dyn Sized8) {
    assert(object.size() == 1); //~ verification: assertion failed
}

}
