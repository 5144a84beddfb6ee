use vstd::prelude::*;

verus! {

fn twice<F: Fn()>(f: F) {}

fn consume(v: Vec<u8>) {}

fn a_moving_closure_is_only_fn_once(v: Vec<u8>) {
    twice(|| consume(v)); //~ ownership: E0507
}

}
