use vstd::prelude::*;

verus! {

trait Shape { type Unit; }
struct Square;
struct Blob;
struct Framed<T>(T);

impl Shape for Square { type Unit = u8; }
impl<T: Shape> Shape for Framed<T> { type Unit = T::Unit; }

fn draw<T: Shape>(shape: T) {}
fn measure<T: Shape<Unit = bool>>(shape: T) {}
fn make<T: Shape>() {}
fn send<T: Send>(value: T) {}

struct Chain { next: Option<Box<Chain>>, value: u8 }
struct Shared { inner: std::rc::Rc<u8> }

fn fine(chain: Chain) {
    draw(Framed(Framed(Square)));
    send(chain);
}

fn no_impl() {
    draw(Framed(Blob)); //~ type: the trait bound `Blob: Shape` is not satisfied
}

fn no_assumption<T>(value: T) {
    draw(value); //~ type: E0277
}

fn wrong_associated_type() {
    measure(Framed(Square)); //~ type: E0271
}

fn undetermined() {
    make(); //~ type: type annotations needed
}

fn not_send(shared: Shared) {
    send(shared); //~ type: cannot be sent between threads safely
}

}
