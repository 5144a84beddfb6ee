use vstd::prelude::*;

verus! {

struct Cell {
    row: u8,
    column: u8,
}

proof fn variables_are_read_back_from_the_element() {
    let steps = set_build! { (x, Some(y), y - x): (int, Option<int>, int) | x: int in 0..4, y: int in x..=4, y != 2 };
    assert(steps.contains((1, Some(4), 3)) && !steps.contains((1, Some(2), 1)));
    let board = set_build! { Cell { row, column: c }: Cell | row: u8, c: u8 in set![1, 2], row < c };
    assert(board.contains(Cell { row: 1, column: 2 }));
    assert(board.contains(Cell { row: 2, column: 2 })); //~ verification: assertion failed
}

proof fn a_variable_that_cannot_be_needs_a_witness() {
    let doubles = set_build! { 2 * n: int | exists n: int in 1..=3 };
    assert(set_build! { n: int in 1..=3 }.contains(3));
    assert(doubles.contains(6) && !doubles.contains(5));
    assert(set_build! { n: int in 3..=1 }.contains(1)); //~ verification: assertion failed
}

proof fn whole_types() {
    assert(Set::<u8>::full() is Some);
    assert(Set::<int>::full() is Some); //~ verification: assertion failed
}

}
