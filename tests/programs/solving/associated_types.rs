use vstd::prelude::*;

verus! {

trait Source {
    type Item: Copy;
    spec fn peek(&self) -> Self::Item;
}

trait Bytes: Source<Item = u8> {}

struct Constant<T>(T);
struct Both<A, B>(A, B);

impl<T: Copy> Source for Constant<T> {
    type Item = T;
    spec fn peek(&self) -> T { self.0 }
}

impl<A: Source, B: Source> Source for Both<A, B> {
    type Item = (A::Item, B::Item);
    spec fn peek(&self) -> (A::Item, B::Item) { (self.0.peek(), self.1.peek()) }
}

fn a_bound_of_an_associated_type<S: Source>(item: S::Item) -> (S::Item, S::Item) {
    (item, item)
}

proof fn a_supertrait_fixes_the_type<S: Bytes>(source: S) {
    assert(source.peek() < 256);
}

proof fn impls_nest() {
    let both = Both(Constant(3u8), Both(Constant(true), Constant(4int)));
    assert(both.peek() == (3u8, (true, 4int)));
    assert(both.peek().1.1 == 5); //~ verification: assertion failed
}

}
