//! What `set_build!` expands to.
use std::ops::{Range, RangeInclusive};
use vstd::set::Set;
use vstd::set_lib::FiniteRange;
use vstd::view::View;

/// What a variable can range over.
pub trait Domain<A> {
    spec fn elements(self) -> Set<A>;
}

impl<A> Domain<A> for Set<A> {
    #[verifier::inline]
    open spec fn elements(self) -> Set<A> { self }
}

impl<A: FiniteRange> Domain<A> for Range<A> {
    #[verifier::inline]
    open spec fn elements(self) -> Set<A> { Set::range(self.start, self.end) }
}

impl<A: FiniteRange> Domain<A> for RangeInclusive<A> {
    open spec fn elements(self) -> Set<A> {
        let (low, high) = (self@.start, self@.end);
        let is_empty = low != high && A::range_len(low, high) == 0;
        if is_empty { Set::empty() } else { Set::range_inclusive(low, high) }
    }
}

pub closed spec fn union_over<A, B>(domain: Set<A>, part: spec_fn(A) -> Set<B>) -> Set<B> {
    domain.map(part).flatten()
}

#[verusc::default_broadcast]
pub broadcast proof fn lemma_union_over<A, B>(domain: Set<A>, part: spec_fn(A) -> Set<B>, y: B)
    ensures
        #[trigger] union_over(domain, part).contains(y) ==
            exists|x: A| #[trigger] domain.contains(x) && part(x).contains(y),
{
    assert(forall|x: A| #[trigger] domain.contains(x) ==> domain.map(part).contains(part(x)));
}
