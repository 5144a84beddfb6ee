// Each of these would make a borrow last for ever, and with it a borrowed permission.
use vstd::prelude::*;

verus! {

trait Source<'a> {
    fn get(&self) -> &'a u8;
}

impl<'a> Source<'a> for &'a u8 {
    fn get(&self) -> &'a u8 { *self }
}

fn by_bound<'a, S: Source<'a>>(source: S) -> &'static u8 {
    source.get() //~ ownership: lifetime may not live long enough
}

fn for_ever<S: for<'a> Source<'a>>(source: S) -> &'static u8 { source.get() }

fn by_binder<'a>(byte: &'a u8) -> &'static u8 {
    for_ever(byte) //~ ownership: lifetime may not live long enough
}

fn by_object<'a>(source: &dyn Source<'a>) -> &'static u8 {
    source.get() //~ ownership: lifetime may not live long enough
}

fn by_coercion<'a, 'b>(byte: &'b &'a u8) -> &'b dyn Source<'static> {
    byte //~ ownership: lifetime may not live long enough
}

fn by_opaque_type<'a>(byte: &'a u8) -> impl Source<'static> { //~ ownership: lifetime may not
    byte
}

trait Lasting: Source<'static> {}

impl<'a> Lasting for &'a u8 {} //~ ownership: lifetime may not live long enough

trait Holder {
    type Held;
    type Kept: 'static;
}

impl<'a> Holder for &'a u8 {
    type Held = &'a u8;
    type Kept = &'a u8; //~ ownership: lifetime may not live long enough
}

fn keep<T: 'static>(value: T) {}

fn by_projection<H: Holder>(value: H::Held) {
    keep(value) //~ ownership: E0310
}

fn by_capture<T>(value: T) {
    keep(move || { let owned = value; }) //~ ownership: E0310
}

tracked struct Token {}

proof fn shorten<'a, 'b>(witness: &'a &'b (), tracked token: &'b Token) -> tracked &'a Token {
    token
}

proof fn by_ghost_witness<'b>(tracked token: &'b Token) -> tracked &'static Token {
    shorten(&&(), token) //~ ownership: lifetime may not live long enough
}

struct Nested<'a, 'b>(&'a &'b ());

impl<'a, 'b> Nested<'a, 'b> {
    fn shorten(byte: &'b u8) -> &'a u8 { byte }
}

fn by_impl_header<'b>(byte: &'b u8) -> &'static u8 {
    Nested::shorten(byte) //~ ownership: lifetime may not live long enough
}

trait Extend {
    fn extend<'a, S: Source<'a>>(source: S, hint: &'a u8) -> &'static u8;
}

impl Extend for u8 {
    fn extend<'a, S: Source<'static>>(source: S, hint: &'a u8) -> &'static u8 { //~ type: E0308
        source.get()
    }
}

trait Narrow {
    fn narrow(byte: &u8) -> &'static u8;
}

impl Narrow for u8 {
    fn narrow(byte: &'static u8) -> &'static u8 { byte } //~ type: E0308
}

}
