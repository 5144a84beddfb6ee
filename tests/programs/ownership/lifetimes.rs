use vstd::prelude::*;

verus! {

struct View<'a, T> { target: &'a T }

trait Lend {
    type Loan;

    fn lend(self) -> Self::Loan;

    fn pick<'a>(&self, from: &'a u8) -> &'a u8;
}

impl<'v, T> Lend for View<'v, T> {
    type Loan = &'v T;

    fn lend(self) -> &'v T { self.target }

    fn pick<'a>(&self, from: &'a u8) -> &'static u8 { &7 }
}

fn by_a_bound<'a, 'b: 'a>(_short: &'a u8, long: &'b u8) -> &'a u8 { long }

fn by_implication<'a, 'b>(nested: &'a &'b u8) -> &'a u8 { *nested }

fn covariant<'a>(view: View<'static, u8>) -> View<'a, u8> { view }

fn outlasts_its_holder<'a>(n: &'a u8) -> &'a u8 {
    let view = View { target: n };
    view.lend()
}

fn only_the_first_is_held(n: u8, mut other: u8) -> u8 {
    let kept = View { target: &other }.pick(&n);
    other = 0;
    *kept
}

trait Shown {}

impl<'a> Shown for &'a u8 {}

fn opaque<'a>(n: &'a u8) -> impl Shown + 'a { n }

fn boxed<T: Shown + 'static>(value: T) -> Box<dyn Shown> { Box::new(value) }

fn lent<T: Shown>(value: &T) -> &dyn Shown { value }

fn keep<T: 'static>(_value: T) {}

fn passes_its_bound_on<T: 'static>(value: T) { keep(value) }

} // verus!
