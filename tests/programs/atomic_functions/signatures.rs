use vstd::atomic::*;
use vstd::prelude::*;

verus! {

pub tracked struct Note { pub ghost length: int }

mod shelf {
    use super::*;

    pub struct Row<'a, T, const N: usize>(pub &'a [T; N]);

    impl<'a, T: Copy, const N: usize> Row<'a, T, N> where T: Eq {
        pub(crate) fn measure<'b, U>(&'b mut self, other: &U, mut least: usize) -> usize
            atomically (step) {
                (note: &Note) -> (nothing: ()),
                requires
                    &&& note.length == N
                    &&& forall|i: int, j: int| #[trigger] Self::is_before(i, j) ==> least <= N,
            }
            returns note.length as usize,
        {
            try_open_atomic_update!(step, note => { Tracked(()) });
            N
        }

        pub open spec fn is_before(i: int, j: int) -> bool { i < j }
    }
}

fn measures(row: &mut shelf::Row<u8, 3>) {
    let tracked note = Note { length: 3 };
    let length = row.measure(&true, 2) atomically |update| { update(&note) };
    assert(length == 3);
    row.measure(&true, 4) atomically |update| { update(&note) }; //~ verification: atomic precondition
}

}
