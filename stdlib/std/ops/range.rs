//! The types of range expressions.
use std::cmp::{Ordering, PartialOrdSpec};
use vstd::view::View;

#[verifier::reject_recursive_types_in_ground_variants(Idx)]
#[verusc::impls_in(std::iter::range)]
pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}

pub struct RangeFrom<Idx> {
    pub start: Idx,
}

pub struct RangeTo<Idx> {
    pub end: Idx,
}

pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}

pub struct RangeFull;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(Idx)]
#[verusc::impls_in(std::iter::range)]
#[verusc::covariant]
pub struct RangeInclusive<Idx>(Idx);

/// An inclusive range needs a flag to say that it has given its last element.
pub struct RangeInclusiveView<Idx> {
    pub start: Idx,
    pub end: Idx,
    pub exhausted: bool,
}

impl<Idx> View for RangeInclusive<Idx> {
    type V = RangeInclusiveView<Idx>;

    uninterp spec fn view(&self) -> RangeInclusiveView<Idx>;
}

pub uninterp spec fn inclusive<Idx>(start: Idx, end: Idx) -> RangeInclusive<Idx>;

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_inclusive_view<Idx>(start: Idx, end: Idx)
    ensures
        (#[trigger] inclusive(start, end))@ ==
            (RangeInclusiveView { start, end, exhausted: false });

#[verifier::inline]
pub open spec fn below<A: ?Sized + PartialOrd<B>, B: ?Sized>(a: &A, b: &B, or_equal: bool) -> bool {
    ||| a.partial_cmp_spec(b) == Some(Ordering::Less)
    ||| or_equal && a.partial_cmp_spec(b) == Some(Ordering::Equal)
}

#[verifier::inline]
pub open spec fn comparable<A: ?Sized + PartialOrd<B>, B: ?Sized + PartialOrd<A>>() -> bool {
    &&& <A as PartialOrdSpec<B>>::obeys_partial_cmp_spec()
    &&& <B as PartialOrdSpec<A>>::obeys_partial_cmp_spec()
}

pub open spec fn spec_range_inclusive_is_empty<Idx: PartialOrd>(
    range: &RangeInclusive<Idx>,
) -> bool {
    range@.exhausted || !below(&range@.start, &range@.end, true)
}

impl<Idx> Range<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> (inside: bool)
        where Idx: PartialOrd<U>
        ensures
            comparable::<Idx, U>() ==>
                inside == (below(&self.start, item, true) && below(item, &self.end, false));

    pub fn is_empty(&self) -> (empty: bool) where Idx: PartialOrd
        ensures comparable::<Idx, Idx>() ==> empty != below(&self.start, &self.end, false);
}

impl<Idx> RangeInclusive<Idx> {
    #[verifier::when_used_as_spec(inclusive)]
    pub const fn new(start: Idx, end: Idx) -> Self returns inclusive(start, end);

    #[verifier::external]
    pub fn start(&self) -> &Idx;

    #[verifier::external]
    pub fn end(&self) -> &Idx;

    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> (inside: bool)
        where Idx: PartialOrd<U>
        ensures
            comparable::<Idx, U>() ==> inside ==
                (below(&self@.start, item, true) && below(item, &self@.end, !self@.exhausted));

    pub fn is_empty(&self) -> (empty: bool) where Idx: PartialOrd
        ensures comparable::<Idx, Idx>() ==> empty == spec_range_inclusive_is_empty(self);
}

impl<Idx: Clone> Clone for Range<Idx> {
    fn clone(&self) -> (copy: Self)
        ensures
            vstd::pervasive::cloned(self.start, copy.start),
            vstd::pervasive::cloned(self.end, copy.end);
}
