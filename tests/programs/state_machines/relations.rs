use verus_state_machines_macros::{case_on_next, state_machine};
use vstd::prelude::*;

state_machine! { Shelf {
    fields {
        pub books: Seq<int>,
        pub capacity: nat,
    }

    init! { empty(capacity: nat) {
        init books = Seq::empty();
        init capacity = capacity;
    } }

    transition! { place(book: int, over: Option<int>) {
        match over {
            Some(i) => {
                require 0 <= i < pre.books.len();
                update books[i] = book;
            }
            None => {
                require pre.books.len() < pre.capacity;
                update books = pre.books.push(book);
            }
        }
    } }

    readonly! { browse() {
        assert pre.books.len() <= pre.capacity;
    } }

    property! { never_full() {
        assert pre.books.len() < pre.capacity; //~ verification: assertion failed
    } }

    transition! { shrink() {
        update capacity = 0;
    } }

    #[invariant]
    pub fn fits(&self) -> bool { self.books.len() <= self.capacity }

    #[inductive(empty)]
    fn empty_fits(post: Self, capacity: nat) {}

    #[inductive(place)]
    fn place_fits(pre: Self, post: Self, book: int, over: Option<int>) {}

    #[inductive(shrink)] //~ verification: could not show invariant `fits`
    fn shrink_fits(pre: Self, post: Self) {}
} }

verus! {

proof fn books_stay(pre: Shelf::State, post: Shelf::State)
    requires pre.invariant(), Shelf::State::next(pre, post),
    ensures post.books.len() >= pre.books.len(),
{
    case_on_next! { pre, post, Shelf => {
        place(book, over) => {}
        browse() => {}
        shrink() => {}
    } }
}

proof fn steps() {
    let start = Shelf::take_step::empty(1);
    let full = Shelf::take_step::place(start, 7, None);
    Shelf::show::place(start, full, 7, None);
    assert(full.books[0] == 7 && Shelf::State::next(start, full));
    Shelf::take_step::place(full, 8, None); //~ verification: precondition not satisfied
}

}
