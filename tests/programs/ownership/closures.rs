use vstd::prelude::*;

verus! {

struct Pair { left: Vec<u8>, right: Vec<u8> }

fn give<T>(_value: T) {}

fn projector<F: Fn(&Pair) -> &Vec<u8>>(f: F) -> F { f }

fn captures_one_field(pair: Pair) {
    let sink = || give(pair.left);
    give(pair.right);
    sink();
}

fn a_specification_captures_nothing(pair: Pair) {
    let check = || { assert(pair.left@.len() >= 0); };
    give(pair);
    check();
}

fn returns_a_part_of_its_argument() {
    projector(|pair: &Pair| &pair.left);
}

} // verus!
