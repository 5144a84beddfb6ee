//! Indexing by a range.
use super::index::{Sealed, SliceIndex};
use std::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use vstd::seq::Seq;
use vstd::view::View;

// `start` and `end` give the positions that the range covers in a sequence of length `len`.
macro_rules! range_index {
    ($Range:ty, |$range:ident, $len:ident| $start:expr, $end:expr) => {
        impl Sealed for $Range {}

        impl<T> SliceIndex<[T]> for $Range {
            type Output = [T];

            open spec fn fits(&self, $len: nat) -> bool {
                let $range = self;
                $start <= $end <= $len
            }

            open spec fn selects(&self, whole: Seq<T>, part: &[T]) -> bool {
                let ($range, $len) = (self, whole.len());
                part@ == whole.subrange($start, $end)
            }

            open spec fn replaces(&self, before: Seq<T>, part: &[T], after: Seq<T>) -> bool {
                let ($range, $len) = (self, before.len());
                &&& after.len() == $len
                &&& part@ == after.subrange($start, $end)
                &&& after == before.take($start) + part@ + before.skip($end)
            }
        }
    };
}

range_index!(Range<usize>, |r, len| r.start as int, r.end as int);
range_index!(RangeFrom<usize>, |r, len| r.start as int, len as int);
range_index!(RangeTo<usize>, |r, len| 0int, r.end as int);
range_index!(RangeToInclusive<usize>, |r, len| 0int, r.end + 1);
range_index!(RangeFull, |r, len| 0int, len as int);

// An exhausted inclusive range stands for the empty slice just after its end.
range_index!(RangeInclusive<usize>,
    |r, len| if r@.exhausted { r@.end + 1 } else { r@.start as int }, r@.end + 1);
