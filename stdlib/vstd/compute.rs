//! Checking every integer of a range by computation.
use std::ops::Range;

pub trait RangeAll: Sized {
    spec fn all_spec(self, test: spec_fn(int) -> bool) -> bool;
}

pub open spec fn range_all_spec_rec(range: Range<int>, test: spec_fn(int) -> bool) -> bool
    decreases range.end - range.start,
{
    range.end <= range.start
        || test(range.start) && range_all_spec_rec(range.start + 1..range.end, test)
}

impl RangeAll for Range<int> {
    open spec fn all_spec(self, test: spec_fn(int) -> bool) -> bool {
        range_all_spec_rec(self, test)
    }
}

#[verusc::default_broadcast]
pub broadcast proof fn all_spec_ensures(range: Range<int>, test: spec_fn(int) -> bool)
    ensures
        #[trigger] range.all_spec(test) ==> forall|i: int| range.start <= i < range.end ==>
            #[trigger] test(i),
    decreases range.end - range.start,
{
    if range.start < range.end {
        all_spec_ensures(range.start + 1..range.end, test);
    }
}
