use vstd::prelude::*;

verus! {

trait Endless {}
struct Wrap<T>(T);

impl<T> Endless for Wrap<T> where Wrap<(T, T)>: Endless {}

fn need<T: Endless>() {}

fn grows() {
    need::<Wrap<u8>>(); //~ type: this type is too large
}

}
