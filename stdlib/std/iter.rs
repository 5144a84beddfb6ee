//! Iterators. One that obeys the laws is described by the items that it will go on to give.
use verus_builtin::{call_ensures, call_requires};
use vstd::seq::Seq;
use vstd::view::View;

pub(crate) mod range;
pub(crate) mod rev;

pub use self::range::Step;
pub use self::rev::Rev;

/// What no use of an iterator changes.
#[verifier::inline]
#[verifier::prophetic]
pub open spec fn continues<I: ?Sized + Iterator>(before: &I, after: &I) -> bool {
    &&& after.obeys_prophetic_iter_laws() == before.obeys_prophetic_iter_laws()
    &&& after.obeys_prophetic_iter_laws() ==> {
        &&& after.will_return_none() == before.will_return_none()
        &&& after.decrease() is Some == before.decrease() is Some
    }
}

/// One step of a lawful iterator: it gives `item` and keeps `rest`, unless it was empty.
#[verifier::inline]
#[verifier::prophetic]
pub open spec fn steps<I: ?Sized + Iterator>(
    before: &I,
    after: &I,
    result: Option<I::Item>,
    item: I::Item,
    rest: Seq<I::Item>,
) -> bool {
    after.obeys_prophetic_iter_laws() ==> if before.remaining().len() > 0 {
        &&& result == Some(item)
        &&& after.remaining() == rest
        &&& after.decrease() is Some ==> after.decrease()->0 < before.decrease()->0
    } else {
        result is None && after.remaining() == before.remaining() && after.will_return_none()
    }
}

/// How many items a search used up.
#[verifier::inline]
#[verifier::prophetic]
pub open spec fn used<I: Iterator>(before: &I, after: &I) -> int {
    before.remaining().len() - after.remaining().len()
}

// `all` and `any` stop at the first item for which the test answers `stop`.
macro_rules! quantifier {
    ($name:ident, $stop:expr) => {
        #[cfg(dialect = "iterator_sequences")]
        #[verifier::external_body]
        fn $name<F: FnMut(Self::Item) -> bool>(&mut self, test: F) -> (answer: bool)
            where Self: Sized
            requires
                (*old(self)).obeys_prophetic_iter_laws(),
                forall|i: int| 0 <= i < (*old(self)).remaining().len() ==>
                    call_requires(test, (#[trigger] (*old(self)).remaining()[i],)),
            default_ensures
                continues(&*old(self), &*final(self)),
                (*final(self)).remaining().is_suffix_of((*old(self)).remaining()),
                ({
                    let items = (*old(self)).remaining();
                    let passed = if answer == $stop {
                        used(&*old(self), &*final(self)) - 1
                    } else {
                        items.len() as int
                    };
                    &&& forall|i: int|
                        0 <= i < passed ==> call_ensures(test, (#[trigger] items[i],), !$stop)
                    &&& answer == $stop ==>
                        passed >= 0 && call_ensures(test, (items[passed],), $stop)
                    &&& answer != $stop ==> (*final(self)).remaining().len() == 0
                }),
        {
            unimplemented!()
        }
    };
}

#[verifier::external_trait_extension(IteratorSpec via IteratorSpecImpl)]
pub trait Iterator {
    type Item;

    #[cfg(not(dialect = "iterator_sequences"))]
    fn next(&mut self) -> Option<Self::Item>;

    #[cfg(dialect = "iterator_sequences")]
    fn next(&mut self) -> (next: Option<Self::Item>)
        ensures
            continues(&*old(self), &*final(self)),
            steps(&*old(self), &*final(self), next,
                (*old(self)).remaining()[0], (*old(self)).remaining().drop_first());

    #[cfg(dialect = "iterator_sequences")]
    #[verifier::external_body]
    fn rev(self) -> (reversed: Rev<Self>) where Self: Sized + DoubleEndedIterator
        default_ensures reversed.inner() == self,
    {
        unimplemented!()
    }

    #[cfg(dialect = "iterator_sequences")]
    #[verifier::external_body]
    fn collect<B: FromIterator<Self::Item>>(self) -> (collection: B) where Self: Sized
        default_ensures
            self.obeys_prophetic_iter_laws() ==> {
                &&& B::from_iter_ensures(self.remaining(), collection)
                &&& B::takes_every_item() ==> self.will_return_none()
            },
    {
        B::from_iter(self)
    }

    #[cfg(dialect = "iterator_sequences")]
    #[verifier::external_body]
    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, test: P) -> (found: Option<Self::Item>)
        where Self: Sized
        requires
            (*old(self)).obeys_prophetic_iter_laws(),
            forall|i: int| 0 <= i < (*old(self)).remaining().len() ==>
                call_requires(test, (&#[trigger] (*old(self)).remaining()[i],)),
        default_ensures
            continues(&*old(self), &*final(self)),
            (*final(self)).remaining().is_suffix_of((*old(self)).remaining()),
            ({
                let items = (*old(self)).remaining();
                let passed = if found is Some {
                    used(&*old(self), &*final(self)) - 1
                } else {
                    items.len() as int
                };
                &&& forall|i: int|
                    0 <= i < passed ==> call_ensures(test, (&#[trigger] items[i],), false)
                &&& found is Some ==> passed >= 0 && found->0 == items[passed]
                &&& found is Some ==> call_ensures(test, (&found->0,), true)
                &&& found is None ==> (*final(self)).remaining().len() == 0
            }),
    {
        unimplemented!()
    }

    quantifier!(all, false);
    quantifier!(any, true);

    spec fn obeys_prophetic_iter_laws(&self) -> bool;

    /// What the calls of `next` that are still to come will return.
    #[verifier::prophetic]
    spec fn remaining(&self) -> Seq<Self::Item>;

    #[verifier::prophetic]
    spec fn will_return_none(&self) -> bool;

    /// A measure that each item lowers, where there is one.
    spec fn decrease(&self) -> Option<nat>;

    /// A guess at the item `index` places ahead, for the invariants of a `for` loop.
    spec fn peek(&self, index: int) -> Option<Self::Item>;
}

#[verifier::external_trait_extension(DoubleEndedIteratorSpec via DoubleEndedIteratorSpecImpl)]
pub trait DoubleEndedIterator: Iterator {
    #[cfg(not(dialect = "iterator_sequences"))]
    fn next_back(&mut self) -> Option<Self::Item>;

    #[cfg(dialect = "iterator_sequences")]
    fn next_back(&mut self) -> (next: Option<Self::Item>)
        ensures
            continues(&*old(self), &*final(self)),
            steps(&*old(self), &*final(self), next,
                (*old(self)).remaining().last(), (*old(self)).remaining().drop_last());

    /// Like `peek`, from the other end.
    spec fn peek_back(&self, index: int) -> Option<Self::Item>;
}

impl<I: ?Sized + Iterator> Iterator for &mut I {
    type Item = I::Item;

    fn next(&mut self) -> (next: Option<I::Item>)
        ensures *final(*final(self)) == *final(*old(self));

    open spec fn obeys_prophetic_iter_laws(&self) -> bool { I::obeys_prophetic_iter_laws(&**self) }
    open spec fn decrease(&self) -> Option<nat> { I::decrease(&**self) }
    open spec fn peek(&self, index: int) -> Option<I::Item> { I::peek(&**self, index) }

    #[verifier::prophetic]
    open spec fn remaining(&self) -> Seq<I::Item> { I::remaining(&**self) }

    #[verifier::prophetic]
    open spec fn will_return_none(&self) -> bool { I::will_return_none(&**self) }
}

pub trait IntoIterator: Sized {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;

    fn into_iter(self) -> Self::IntoIter;
}

#[verifier::inline]
pub open spec fn iter_into_iter_spec<I: Iterator>(iter: I) -> I { iter }

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;

    #[verifier::when_used_as_spec(iter_into_iter_spec)]
    fn into_iter(self) -> I returns self;
}

impl<'a, T> IntoIterator for &'a [T] {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> (iter: std::slice::Iter<'a, T>) ensures iter.yields(self@);
}

impl<'a, T, const N: usize> IntoIterator for &'a [T; N] {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> (iter: std::slice::Iter<'a, T>) ensures iter.yields(self@);
}

/// The items that a value gives once it is made an iterator.
#[verifier::prophetic]
pub uninterp spec fn into_iter_remaining<A, I>(items: I) -> Seq<A>;

#[verifier::prophetic]
pub uninterp spec fn ran_to_its_end<I>(items: I) -> bool;

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_from_iterator_ensures<A, I: Iterator<Item = A>>(iter: I)
    requires iter.obeys_prophetic_iter_laws(),
    ensures #[trigger] into_iter_remaining::<A, I>(iter) == iter.remaining();

#[verifier::external_trait_extension(FromIteratorSpec via FromIteratorSpecImpl)]
pub trait FromIterator<A>: Sized {
    fn from_iter<I: IntoIterator<Item = A>>(items: I) -> (collection: Self)
        ensures
            Self::from_iter_ensures(into_iter_remaining(items), collection),
            Self::takes_every_item() ==> ran_to_its_end(items);

    /// What is known of a collection that was made from these items.
    spec fn from_iter_ensures(items: Seq<A>, collection: Self) -> bool;

    /// Whether `from_iter` runs its iterator to the end. Only a trusted impl can show that.
    open spec fn takes_every_item() -> bool { false }
}
