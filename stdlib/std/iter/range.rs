//! Ranges of integers as iterators.
use super::{DoubleEndedIteratorSpec, IteratorSpec};
use std::ops::{Range, RangeInclusive};
use vstd::pervasive::{ForLoopGhostIterator, ForLoopGhostIteratorNew};
use vstd::seq::Seq;
use vstd::view::View;

pub(crate) trait Sealed {}

/// Only the library implements this, because the contracts of ranges take its functions on trust.
pub trait Step: Sized + Sealed {
    /// How many steps lead from `self` to `end`; negative where `end` comes first.
    spec fn distance(self, end: Self) -> int;

    /// The value `count` steps on, provided that there is one.
    spec fn forward(self, count: int) -> Self;
}

macro_rules! step {
    ($($t:ty)*) => { $(
        impl Sealed for $t {}

        impl Step for $t {
            #[verifier::inline]
            open spec fn distance(self, end: $t) -> int { end - self }

            #[verifier::inline]
            open spec fn forward(self, count: int) -> $t { (self + count) as $t }
        }
    )* };
}

step!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<A: Step> Range<A> {
    #[verifier::inline]
    pub open spec fn first(self) -> A { self.start }

    #[verifier::inline]
    pub open spec fn size(self) -> nat {
        if self.start.distance(self.end) > 0 { self.start.distance(self.end) as nat } else { 0 }
    }
}

impl<A: Step> RangeInclusive<A> {
    #[verifier::inline]
    pub open spec fn first(self) -> A { self@.start }

    #[verifier::inline]
    pub open spec fn size(self) -> nat {
        let distance = self@.start.distance(self@.end);
        if self@.exhausted || distance < 0 { 0 } else { (distance + 1) as nat }
    }
}

macro_rules! counting {
    () => {
        #[verifier::inline]
        open spec fn obeys_prophetic_iter_laws(&self) -> bool { true }

        #[verifier::inline]
        open spec fn will_return_none(&self) -> bool { true }

        open spec fn remaining(&self) -> Seq<A> {
            Seq::new(self.size(), |i: int| self.first().forward(i))
        }

        open spec fn decrease(&self) -> Option<nat> { Some(self.size()) }

        // One past the last item too, which is where the loop's variable stands at its end.
        open spec fn peek(&self, index: int) -> Option<A> {
            if 0 <= index <= self.size() { Some(self.first().forward(index)) } else { None }
        }
    };
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> (next: Option<A>)
        ensures
            final(self).end == old(self).end,
            if old(self).start.distance(old(self).end) > 0 {
                next == Some(old(self).start) && final(self).start == old(self).start.forward(1)
            } else {
                next is None && final(self).start == old(self).start
            };

    counting!();
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    fn next(&mut self) -> Option<A>;

    counting!();
}

macro_rules! backward {
    ($Range:ident) => {
        impl<A: Step> DoubleEndedIterator for $Range<A> {
            fn next_back(&mut self) -> Option<A>;

            open spec fn peek_back(&self, index: int) -> Option<A> {
                self.peek(self.size() - 1 - index)
            }
        }
    };
}

backward!(Range);
backward!(RangeInclusive);

/// The state of a `for` loop over a range, under the older protocol.
pub struct RangeGhostIterator<A> {
    pub start: A,
    pub cur: A,
    pub end: A,
}

impl<A: Step> View for RangeGhostIterator<A> {
    type V = Seq<A>;

    open spec fn view(&self) -> Seq<A> {
        Seq::new(self.start.distance(self.cur) as nat, |i: int| self.start.forward(i))
    }
}

impl<A: Step> ForLoopGhostIteratorNew for Range<A> {
    type GhostIter = RangeGhostIterator<A>;

    #[verifier::inline]
    open spec fn ghost_iter(&self) -> RangeGhostIterator<A> {
        RangeGhostIterator { start: self.start, cur: self.start, end: self.end }
    }
}

impl<A: Step> ForLoopGhostIterator for RangeGhostIterator<A> {
    type ExecIter = Range<A>;
    type Item = A;
    type Decrease = int;

    #[verifier::inline]
    open spec fn exec_invariant(&self, range: &Range<A>) -> bool {
        range.start == self.cur && range.end == self.end
    }

    #[verifier::inline]
    open spec fn ghost_invariant(&self, first: Option<&Self>) -> bool {
        &&& self.start.distance(self.cur) >= 0
        &&& self.cur.distance(self.end) >= 0 || self.cur == self.start
        &&& first is Some ==> first->0.start == self.start && first->0.end == self.end
    }

    #[verifier::inline]
    open spec fn ghost_ensures(&self) -> bool { self.cur.distance(self.end) <= 0 }

    #[verifier::inline]
    open spec fn ghost_decrease(&self) -> Option<int> { Some(self.cur.distance(self.end)) }

    #[verifier::inline]
    open spec fn ghost_peek_next(&self) -> Option<A> { Some(self.cur) }

    #[verifier::inline]
    open spec fn ghost_advance(&self, range: &Range<A>) -> Self {
        RangeGhostIterator { start: self.start, cur: range.start, end: self.end }
    }
}
