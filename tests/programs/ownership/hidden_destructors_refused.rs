// A destructor runs wherever its value is: in a closure, deep in a datatype, or in a constant.
use vstd::prelude::*;

verus! {

struct Reset<'a>(&'a mut u8);

impl<'a> Drop for Reset<'a> {
    fn drop(&mut self) opens_invariants none no_unwind { *self.0 = 0; }
}

fn in_closure() {
    let mut n = 1;
    let reset = Reset(&mut n);
    let later = move || { let owned = reset; };
    n = 2; //~ ownership: E0506
}

enum Turns<'a, 'b> {
    Last(Reset<'a>),
    Swap(Box<Turns<'b, 'a>>),
}

fn in_other_lifetime() {
    let mut n = 1;
    let turns = Turns::Swap(Box::new(Turns::Last(Reset(&mut n))));
    n = 2; //~ ownership: E0506
}

struct Noisy(u8);

impl Drop for Noisy {
    fn drop(&mut self) opens_invariants none no_unwind {}
}

fn in_constant() -> &'static Noisy {
    &Noisy(1) //~ ownership: E0515
}

struct Picky<'a>(&'a u8);

impl Drop for Picky<'static> { //~ ownership: lifetime may not live long enough
    fn drop(&mut self) opens_invariants none no_unwind {}
}

}
