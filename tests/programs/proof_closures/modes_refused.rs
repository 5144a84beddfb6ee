use vstd::prelude::*;

verus! {

tracked struct Token {}

proof fn a_ghost_result_is_not_tracked(tracked f: proof_fn() -> Token) {
    let tracked token = f(); //~ mode: expected mode proof
}

proof fn a_ghost_closure_cannot_be_called(f: proof_fn() -> tracked Token) {
    let tracked token = f(); //~ mode: expected mode proof
}

}
