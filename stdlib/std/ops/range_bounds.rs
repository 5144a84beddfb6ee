//! Ranges of any form, seen as two bounds.
use super::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use verus_builtin::call_ensures;
use vstd::view::View;

pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

#[verifier::external_trait_extension(RangeBoundsSpec via RangeBoundsSpecImpl)]
pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;

    spec fn spec_start_bound(&self) -> Bound<&T>;
    spec fn spec_end_bound(&self) -> Bound<&T>;
}

pub open spec fn bound_as_ref<T>(bound: &Bound<T>) -> Bound<&T> {
    match bound {
        Bound::Unbounded => Bound::Unbounded,
        Bound::Included(limit) => Bound::Included(limit),
        Bound::Excluded(limit) => Bound::Excluded(limit),
    }
}

macro_rules! bounds {
    ($Range:ty, |$range:ident| $start:expr, $end:expr) => {
        impl<T> RangeBounds<T> for $Range {
            fn start_bound(&self) -> Bound<&T> returns RangeBoundsSpec::<T>::spec_start_bound(self);
            fn end_bound(&self) -> Bound<&T> returns RangeBoundsSpec::<T>::spec_end_bound(self);

            open spec fn spec_start_bound(&self) -> Bound<&T> { let $range = self; $start }
            open spec fn spec_end_bound(&self) -> Bound<&T> { let $range = self; $end }
        }
    };
}

bounds!(Range<T>, |r| Bound::Included(&r.start), Bound::Excluded(&r.end));
bounds!(RangeFrom<T>, |r| Bound::Included(&r.start), Bound::Unbounded);
bounds!(RangeTo<T>, |r| Bound::Unbounded, Bound::Excluded(&r.end));
bounds!(RangeToInclusive<T>, |r| Bound::Unbounded, Bound::Included(&r.end));
bounds!(RangeFull, |r| Bound::Unbounded, Bound::Unbounded);
bounds!((Bound<T>, Bound<T>), |r| bound_as_ref(&r.0), bound_as_ref(&r.1));
bounds!(RangeInclusive<T>, |r| Bound::Included(&r@.start),
    if r@.exhausted { Bound::Excluded(&r@.end) } else { Bound::Included(&r@.end) });

/// The range's methods return what its spec functions say, which the trait does not demand.
#[verifier::inline]
pub open spec fn has_true_bounds<R: RangeBounds<usize>>(range: &R) -> bool {
    &&& forall|start: Bound<&usize>| #[trigger] call_ensures(R::start_bound, (range,), start) ==>
        start == range.spec_start_bound()
    &&& forall|end: Bound<&usize>| #[trigger] call_ensures(R::end_bound, (range,), end) ==>
        end == range.spec_end_bound()
}

/// The first position of a slice that the range covers.
pub open spec fn slice_range_start<R: RangeBounds<usize>>(range: &R) -> int {
    match range.spec_start_bound() {
        Bound::Unbounded => 0,
        Bound::Included(first) => *first as int,
        Bound::Excluded(before) => *before + 1,
    }
}

/// The position after the last that the range covers, in a slice of length `len`.
pub open spec fn slice_range_end<R: RangeBounds<usize>>(range: &R, len: nat) -> int {
    match range.spec_end_bound() {
        Bound::Unbounded => len as int,
        Bound::Included(last) => *last + 1,
        Bound::Excluded(after) => *after as int,
    }
}

pub open spec fn slice_range_valid<R: RangeBounds<usize>>(range: &R, len: nat) -> bool {
    slice_range_start(range) <= slice_range_end(range, len) && slice_range_end(range, len) <= len
}
