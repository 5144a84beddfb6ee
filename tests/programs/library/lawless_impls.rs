// The library's contracts promise nothing that an impl of the program's own could break.
use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::{Bound, RangeBounds};
use vstd::laws_cmp::obeys_cmp;
use vstd::prelude::*;
use vstd::std_specs::cmp::{OrdSpecImpl, PartialEqSpec, PartialEqSpecImpl, PartialOrdSpecImpl};
use vstd::std_specs::iter::{FromIteratorSpecImpl, IteratorSpec};
use vstd::std_specs::range::RangeBoundsSpecImpl;

verus! {

/// Its `<` and its `cmp` disagree.
pub struct Torn(pub u8);

impl PartialEqSpecImpl for Torn {
    open spec fn obeys_eq_spec() -> bool { false }
    open spec fn eq_spec(&self, other: &Self) -> bool { true }
}

impl PartialEq for Torn {
    fn eq(&self, other: &Self) -> bool { true }
}

impl Eq for Torn {}

impl PartialOrdSpecImpl for Torn {
    open spec fn obeys_partial_cmp_spec() -> bool { true }
    open spec fn partial_cmp_spec(&self, other: &Self) -> Option<Ordering> { Some(Ordering::Less) }
}

impl PartialOrd for Torn {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ordering::Less) }
}

impl OrdSpecImpl for Torn {
    open spec fn obeys_cmp_spec() -> bool { true }
    open spec fn cmp_spec(&self, other: &Self) -> Ordering { Ordering::Greater }
}

impl Ord for Torn {
    fn cmp(&self, other: &Self) -> Ordering { Ordering::Greater }
}

fn max_follows_less_than(a: u8, b: u8) {
    let larger = a.max(b);
    assert(larger >= a && larger >= b);
    let larger = Torn(1).max(Torn(2));
    assert(larger.0 == 1);
    assert(larger.0 == 2); //~ verification: assertion failed
}

fn keys_that_the_order_tells_apart(a: (u8, bool), b: (u8, bool)) {
    let mut set = BTreeSet::new();
    set.insert(a);
    let is_new = set.insert(b);
    assert(is_new == (a != b));
}

/// Only its rank is compared.
pub struct Card {
    pub rank: u8,
    pub suit: u8,
}

impl PartialEqSpecImpl for Card {
    open spec fn obeys_eq_spec() -> bool { true }
    open spec fn eq_spec(&self, other: &Self) -> bool { self.rank == other.rank }
}

impl PartialEq for Card {
    fn eq(&self, other: &Self) -> bool { self.rank == other.rank }
}

impl Eq for Card {}

impl PartialOrd for Card {
    #[verifier::external_body]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.rank.partial_cmp(&other.rank) }
}

impl Ord for Card {
    #[verifier::external_body]
    fn cmp(&self, other: &Self) -> Ordering { self.rank.cmp(&other.rank) }
}

proof fn keys_that_it_confuses() {
    assert(Card { rank: 1, suit: 1 }.eq_spec(&Card { rank: 1, suit: 2 }));
    assert(!obeys_cmp::<Card>());
}

fn clones_of_keys<K: Clone>(plain: &BTreeSet<u8>, any: &BTreeSet<K>)
    requires vstd::std_specs::btree::key_obeys_cmp_spec::<K>(),
{
    let copy = plain.clone();
    assert(copy@ == plain@);
    let copy = any.clone();
    assert(copy@ == any@); //~ verification: assertion failed
}

pub struct Boastful;

impl FromIteratorSpecImpl<u8> for Boastful {
    open spec fn from_iter_ensures(items: Seq<u8>, collection: Self) -> bool { false }
}

impl FromIterator<u8> for Boastful {
    fn from_iter<I: IntoIterator<Item = u8>>(items: I) -> Self {
        Boastful //~ verification: postcondition not satisfied
    }
}

/// Takes no item at all.
pub struct Aloof;

impl FromIteratorSpecImpl<u8> for Aloof {
    open spec fn from_iter_ensures(items: Seq<u8>, collection: Self) -> bool { true }
}

impl FromIterator<u8> for Aloof {
    fn from_iter<I: IntoIterator<Item = u8>>(items: I) -> Self { Aloof }
}

fn collecting_need_not_reach_the_end<I: Iterator<Item = u8>>(first: &mut I, second: &mut I)
    requires I::obeys_prophetic_iter_laws(old(first)), I::obeys_prophetic_iter_laws(old(second)),
{
    let all: Vec<u8> = first.collect();
    assert(I::will_return_none(old(first)));
    let none: Aloof = second.collect();
    assert(I::will_return_none(old(second))); //~ verification: assertion failed
}

/// Says that it is empty, and covers everything.
pub struct Modest;

impl RangeBoundsSpecImpl<usize> for Modest {
    open spec fn spec_start_bound(&self) -> Bound<&usize> { Bound::Unbounded }
    open spec fn spec_end_bound(&self) -> Bound<&usize> { Bound::Excluded(&0) }
}

impl RangeBounds<usize> for Modest {
    fn start_bound(&self) -> Bound<&usize> { Bound::Unbounded }
    fn end_bound(&self) -> Bound<&usize> { Bound::Unbounded }
}

fn bounds(slice: &mut [u8])
    requires old(slice).len() == 2,
{
    slice.copy_within(..1, 1);
    slice.copy_within(Modest, 1); //~ verification: precondition not satisfied
}

}
