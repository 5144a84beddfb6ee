// flags: --dialect=paper
mod pervasive;
use pervasive::cell::*;

fn swaps() {
    let made = PPtr::<u8>::new(1);
    #[proof] let mut perm = made.1.0;
    let before = made.0.replace(&mut perm, 2);
    let after = made.0.read(&perm);
    assert(before == 1 && after == 2);
    made.0.free(perm);
}

fn reads_an_empty_cell() {
    let made = PCell::<u8>::empty();
    #[proof] let perm = made.1.0;
    made.0.read(&perm); //~ verification: precondition not satisfied
}

fn keeps_its_invariant() {
    let cell = InvCell::new(4u8, |x: u8| x % 2 == 0);
    let value = cell.get();
    assert(value % 2 == 0);
    cell.replace(3); //~ verification: precondition not satisfied
}
