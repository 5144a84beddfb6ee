use vstd::prelude::*;

verus! {

struct Counter { value: u8 }

trait Named {
    fn name(&self) -> u8;

    fn code(&self) -> (r: u8)
        ensures r == 2;
}

impl Named for Counter {
    fn name(&self) -> u8 { 2 }

    fn code(&self) -> u8 { 2 }
}

impl Counter {
    fn name(&self) -> (r: u8)
        ensures r == 1,
    {
        1
    }

    fn set(&mut self, value: u8)
        ensures final(self).value == value,
    {
        self.value = value;
    }
}

fn inherent_methods_come_first(boxed: &Box<Counter>) {
    let name = boxed.name();
    let code = boxed.code();
    assert(name == 1 && code == 2);
    let other = Named::name(&**boxed);
    assert(other == 1); //~ verification: assertion failed
}

fn receivers_are_borrowed_in_two_phases(mut counter: Counter) {
    counter.set(counter.name());
    assert(counter.value == 1);
}

fn bounds_give_methods<T: Named>(x: &&T) {
    let code = x.code();
    let again = T::code(x);
    assert(code == again);
}

trait Listing {
    type Item;

    spec fn items(&self) -> Seq<Self::Item>;
}

impl<'a> Listing for &'a Counter {
    type Item = &'a u8;

    spec fn items(&self) -> Seq<&'a u8> { seq![] }
}

spec fn a_projection_picks_the_inherent_impl(counter: &Counter) -> Seq<u8> {
    Listing::items(&counter).unref()
}

}
