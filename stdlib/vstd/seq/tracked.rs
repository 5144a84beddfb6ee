//! Sequences of tracked values.
use super::Seq;

impl<A> Seq<A> {
    pub axiom fn tracked_empty() -> (tracked empty: Self)
        ensures empty == Self::empty();

    pub axiom fn tracked_insert(tracked &mut self, i: int, tracked element: A)
        requires 0 <= i <= old(self).len(),
        ensures
            *final(self) == old(self).insert(i, element),
            final(self).len() == old(self).len() + 1;

    pub axiom fn tracked_remove(tracked &mut self, i: int) -> (tracked element: A)
        requires 0 <= i < old(self).len(),
        ensures
            element == old(self)[i],
            *final(self) == old(self).remove(i),
            final(self).len() == old(self).len() - 1;

    pub axiom fn tracked_borrow(tracked &self, i: int) -> (tracked element: &A)
        requires 0 <= i < self.len(),
        ensures *element == self[i];

    pub axiom fn tracked_borrow_mut(tracked &mut self, i: int) -> (tracked element: &mut A)
        requires 0 <= i < old(self).len(),
        ensures *element == old(self)[i], *final(self) == old(self).update(i, *final(element));

    pub axiom fn tracked_split_at(tracked &mut self, i: int) -> (tracked tail: Self)
        requires 0 <= i <= old(self).len(),
        ensures *final(self) == old(self).take(i), tail == old(self).skip(i);

    pub proof fn tracked_push(tracked &mut self, tracked last: A)
        ensures *final(self) == old(self).push(last), final(self).len() == old(self).len() + 1,
    {
        self.tracked_insert(self.len() as int, last);
        assert(*self =~= old(self).push(last));
    }

    pub proof fn tracked_push_front(tracked &mut self, tracked first: A)
        ensures
            *final(self) == old(self).insert(0, first),
            final(self).len() == old(self).len() + 1,
    {
        self.tracked_insert(0, first);
    }

    pub proof fn tracked_pop(tracked &mut self) -> (tracked last: A)
        requires old(self).len() > 0,
        ensures
            last == old(self).last(),
            *final(self) == old(self).take(old(self).len() - 1),
            final(self).len() == old(self).len() - 1,
    {
        self.tracked_remove(self.len() - 1)
    }

    pub proof fn tracked_pop_front(tracked &mut self) -> (tracked first: A)
        requires old(self).len() > 0,
        ensures
            first == old(self).first(),
            *final(self) == old(self).drop_first(),
            final(self).len() == old(self).len() - 1,
    {
        self.tracked_remove(0)
    }
}
