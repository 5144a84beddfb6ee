use vstd::prelude::*;

verus! {

fn give<T>(_value: T) {}

fn chooser<F: for<'a, 'b> Fn(&'a u8, &'b u8) -> &'a u8>(f: F) -> F { f }

fn moved_into_it(bytes: Vec<u8>) {
    let sink = || give(bytes);
    give(bytes); //~ ownership: E0382
}

fn changed_while_captured(mut n: u8) -> u8 {
    let read = || n;
    n = 1; //~ ownership: E0506
    read()
}

fn changes_what_it_captures(mut n: u8) {
    let write = || n = 1; //~ ownership: a closure cannot change `n`
}

fn returns_its_own_local() {
    let dangle = |n: u8| &n; //~ ownership: E0515
}

fn lends_what_it_keeps(writer: &mut u8) {
    let lend = move || &*writer; //~ ownership: E0515
}

fn returns_the_wrong_argument() {
    chooser(|a, b| b); //~ ownership: lifetime may not live long enough
}

} // verus!
