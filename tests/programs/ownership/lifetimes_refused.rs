use vstd::prelude::*;

verus! {

struct View<'a, T> { target: &'a T }

trait Lend {
    type Loan;

    fn lend(self) -> Self::Loan;

    fn pick<'a>(&self, from: &'a u8) -> &'a u8;
}

impl<'v> Lend for View<'v, u8> {
    type Loan = &'v u8;

    fn lend(self) -> &'v u8 { self.target }

    fn pick<'s, 'a>(&'s self, from: &'a u8) -> &'s u8 { self.target } //~ type: E0308
}

fn unrelated<'a, 'b>(_short: &'a u8, other: &'b u8) -> &'a u8 {
    other //~ ownership: lifetime may not live long enough
}

fn invariant<'a, 'b>(slot: &'a mut &'static u8) {
    let shorter: &'a mut &'b u8 = slot; //~ ownership: lifetime may not live long enough
}

fn annotated(n: &u8) {
    let forever: &'static u8 = n; //~ ownership: lifetime may not live long enough
}

fn through_an_associated_type(mut n: u8) -> u8 {
    let loan = View { target: &n }.lend();
    n = 0; //~ ownership: E0506
    *loan
}

trait Shown {}

impl<'a> Shown for &'a u8 {}

fn hides_a_local(n: u8) -> impl Shown {
    &n //~ ownership: E0597
}

fn boxed<T: Shown>(value: T) -> Box<dyn Shown> {
    Box::new(value) //~ ownership: E0310
}

fn keep<T: 'static>(_value: T) {}

fn lacks_the_bound<T>(value: T) {
    keep(value) //~ ownership: E0310
}

} // verus!
