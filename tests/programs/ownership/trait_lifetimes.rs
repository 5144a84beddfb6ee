// Bounds, trait objects and opaque types that agree with their lifetimes.
use vstd::prelude::*;

verus! {

trait Source<'a> {
    fn get(&self) -> &'a u8;
}

trait Named<'a>: Source<'a> {}

impl<'a> Source<'a> for &'a u8 {
    fn get(&self) -> &'a u8 { *self }
}

impl<'a> Named<'a> for &'a u8 {}

struct Zero;

impl<'a> Source<'a> for Zero {
    fn get(&self) -> &'a u8 { &0 }
}

fn by_bound<'a, S: Named<'a>>(source: S) -> &'a u8 { source.get() }

fn for_ever<S: for<'a> Source<'a>>(source: S) -> &'static u8 { source.get() }

fn by_object<'a>(source: &dyn Source<'a>) -> &'a u8 { source.get() }

fn hidden<'a>(byte: &'a u8) -> impl Source<'a> { byte }

fn reader<'a>(byte: &'a u8) -> impl Fn() -> &'a u8 { move || byte }

fn all<'a>(byte: &'a u8) -> (&'a u8, &'a u8, &'a u8, &'static u8) {
    (by_bound(byte), by_object(&byte), hidden(byte).get(), for_ever(Zero))
}

trait Holder {
    type Held;
    type Lasting: 'static;
}

impl<'a, T> Holder for &'a T {
    type Held = &'a T;
    type Lasting = u8;
}

fn keep<T: 'static>(value: T) {}

struct Kept<T: 'static>(T);

impl<T> Kept<T> {
    fn new(value: T) -> Self { Kept(value) }
}

fn keep_lasting<H: Holder>(value: H::Lasting) { keep(value) }

fn keep_held<H: Holder + 'static>(value: H::Held) { keep(value) }

fn keep_promised<H: Holder>(value: H::Held) where H::Held: 'static { keep(value) }

fn first<'a, T>(one: &'a T, other: &'a T) -> Option<&'a T> { Some(one) }

fn pass<'a, H: Holder>(value: &'a H::Held) -> Option<&'a H::Held> { first(value, value) }

fn apply<F: Fn(&u8) -> &u8>(pick: F, byte: &u8) -> &u8
    requires forall|byte: &u8| pick.requires((byte,)),
{
    pick(byte)
}

fn apply_twice<F: Fn(&u8) -> &u8>(pick: F, byte: &u8) -> &u8
    requires forall|byte: &u8| pick.requires((byte,)),
{
    apply(&pick, pick(byte))
}

}
