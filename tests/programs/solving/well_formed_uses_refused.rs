use vstd::prelude::*;

verus! {

trait Marked {}
trait Family { type Member<T: Copy>: Marked; }
struct Copies<T: Copy>(T);

fn marked<T: Marked>() {}
fn any<T>() {}

fn member<F: Family>() {
    marked::<F::Member<u8>>();
    marked::<F::Member<Vec<u8>>>(); //~ type: E0277
}

fn argument() {
    any::<Copies<u8>>();
    any::<Copies<Vec<u8>>>(); //~ type: E0277
}

fn element(rows: &[str]) {} //~ type: the size for values of type `str`

fn local(text: &str) {
    let whole = *text; //~ type: the size for values of type `str`
}

}
