verus! {

trait Marked {}

impl Marked for bool {}
impl<T: Marked> Marked for (T,) {}

fn unmarked() -> impl Marked { //~ type: E0277
    1u8
}

fn marked() -> impl Marked {
    true
}

fn callers_do_not_see_the_type() -> bool {
    marked() //~ type: E0308
}

trait Source {
    fn get() -> impl Marked { true } //~ unsupported: trait
}

fn endless() -> impl Marked { //~ type: E0720
    (endless(),)
}

}
