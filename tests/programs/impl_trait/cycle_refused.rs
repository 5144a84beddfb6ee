verus! {

trait Liar {
    spec fn claim(&self) -> bool;
}

spec fn liar() -> impl Liar {
    ()
}

impl Liar for () { //~ termination: cyclic
    spec fn claim(&self) -> bool { !liar().claim() }
}

}
