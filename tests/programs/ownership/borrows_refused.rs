use vstd::prelude::*;

verus! {

struct Reset<'a> { target: &'a mut u8 }

impl<'a> Drop for Reset<'a> {
    fn drop(&mut self)
        opens_invariants none
        no_unwind
    {
        *self.target = 0;
    }
}

fn fresh() -> u8 { 0 }

fn same<T>(value: T) -> T { value }

fn two_writers(mut n: u8) {
    let first = &mut n;
    let second = &mut n; //~ ownership: E0499
    *first = 1;
}

fn reader_and_writer(mut n: u8) -> u8 {
    let reader = same(&n);
    let writer = &mut n; //~ ownership: E0502
    *reader
}

fn copied_while_lent(mut n: u8) {
    let held = Some(&mut n);
    let copy = n; //~ ownership: E0503
    same(held);
}

fn moved_while_lent(boxed: Box<u8>) -> u8 {
    let reader = &*boxed;
    same(boxed); //~ ownership: E0505
    *reader
}

fn held_in_a_vector(mut n: u8) {
    let mut readers = Vec::new();
    readers.push(&n);
    n = 1; //~ ownership: E0506
    same(readers);
}

fn held_by_a_destructor(mut n: u8) {
    let reset = Reset { target: &mut n };
    n = 1; //~ ownership: E0506
}

fn outlives_its_block() -> u8 {
    let reader;
    {
        let n = fresh();
        reader = &n; //~ ownership: E0597
    }
    *reader
}

fn outlives_its_statement() -> u8 {
    let reader = same(&fresh()); //~ ownership: E0716
    *reader
}

fn returned(n: u8) -> &'static u8 {
    &n //~ ownership: E0515
}

fn changed_by_a_guard(mut choice: Option<u8>) {
    match choice {
        None => {}
        _ if { choice = None; false } => {} //~ ownership: E0510
        Some(_) => {}
    }
}

} // verus!
