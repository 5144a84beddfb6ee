//! The derived functions of `ISet`.
use vstd::iset::ISet;

set_functions!(ISet);

impl<A> ISet<A> {
    pub open spec fn is_full(self) -> bool { self == Self::full() }

    pub open spec fn map<B>(self, f: spec_fn(A) -> B) -> ISet<B> {
        ISet::new(
            |y: B| exists|x: A| #![trigger self.contains(x)] #![trigger f(x)] self.contains(x)
                && y == f(x),
        )
    }

    /// Like `map`, with no quantifier, for a function that `back` undoes.
    pub open spec fn map_by<B>(self, f: spec_fn(A) -> B, back: spec_fn(B) -> A) -> ISet<B> {
        ISet::new(|y: B| self.contains(back(y)) && f(back(y)) == y)
    }

    pub open spec fn map_flatten_by<B>(
        self,
        f: spec_fn(A) -> ISet<B>,
        back: spec_fn(B) -> A,
    ) -> ISet<B> {
        ISet::new(|y: B| self.contains(back(y)) && f(back(y)).contains(y))
    }

    #[cfg(dialect = "finite_sets")]
    pub open spec fn to_set(self) -> Option<vstd::set::Set<A>> {
        vstd::set::Set::new_from_iset(self)
    }

    #[cfg(dialect = "finite_sets")]
    #[verifier::inline]
    pub open spec fn congruent(self, other: vstd::set::Set<A>) -> bool { other.congruent(self) }

    pub proof fn lemma_map_finite<B>(self, f: spec_fn(A) -> B)
        requires self.finite(),
        ensures self.map(f).finite(),
        decreases self.len(),
    {
        if self.len() == 0 {
            assert(self.map(f) =~= ISet::empty());
        } else {
            let x = self.choose();
            self.remove(x).lemma_map_finite(f);
            assert forall|y: B|
                self.map(f).contains(y) && y != f(x) implies self.remove(x).map(f).contains(y) by {
                let source = choose|source: A| self.contains(source) && y == #[trigger] f(source);
                assert(self.remove(x).contains(source));
            }
            assert(self.map(f).subset_of(self.remove(x).map(f).insert(f(x))));
        }
    }

    pub broadcast proof fn lemma_map_by_finite<B>(self, f: spec_fn(A) -> B, back: spec_fn(B) -> A)
        requires self.finite(),
        ensures #[trigger] self.map_by(f, back).finite(),
    {
        self.lemma_map_finite(f);
        assert(self.map_by(f, back).subset_of(self.map(f)));
    }

    pub broadcast proof fn lemma_map_flatten_by_finite<B>(
        self,
        f: spec_fn(A) -> ISet<B>,
        back: spec_fn(B) -> A,
    )
        requires self.finite(), forall|x: A| #[trigger] self.contains(x) ==> f(x).finite(),
        ensures #[trigger] self.map_flatten_by(f, back).finite(),
        decreases self.len(),
    {
        if self.len() == 0 {
            assert(self.map_flatten_by(f, back) =~= ISet::empty());
        } else {
            let x = self.choose();
            self.remove(x).lemma_map_flatten_by_finite(f, back);
            assert(self.map_flatten_by(f,
                back).subset_of(self.remove(x).map_flatten_by(f, back) + f(x)));
        }
    }
}

impl<A> ISet<ISet<A>> {
    pub open spec fn flatten(self) -> ISet<A> {
        ISet::new(|x: A| exists|part: ISet<A>| #[trigger] self.contains(part) && part.contains(x))
    }

    pub proof fn lemma_flatten_finite(self)
        requires
            self.finite(),
            forall|part: ISet<A>| self.contains(part) ==> #[trigger] part.finite(),
        ensures self.flatten().finite(),
        decreases self.len(),
    {
        if self.len() == 0 {
            assert(self.flatten() =~= ISet::empty());
        } else {
            let (part, rest) = (self.choose(), self.remove(self.choose()));
            rest.lemma_flatten_finite();
            assert forall|x: A| self.flatten().contains(x) && !part.contains(x)
                implies rest.flatten().contains(x) by {
                let other = choose|other: ISet<A>| #[trigger] self.contains(other)
                    && other.contains(x);
                assert(rest.contains(other));
            }
            assert(self.flatten().subset_of(rest.flatten() + part));
        }
    }
}

pub open spec fn set_int_range(low: int, high: int) -> ISet<int> {
    ISet::new(|i: int| low <= i < high)
}

pub proof fn lemma_int_range(low: int, high: int)
    requires low <= high,
    ensures set_int_range(low, high).finite(), set_int_range(low, high).len() == high - low,
    decreases high - low,
{
    if low == high {
        assert(set_int_range(low, high) =~= ISet::empty());
    } else {
        lemma_int_range(low + 1, high);
        assert(set_int_range(low, high) =~= set_int_range(low + 1, high).insert(low));
    }
}

#[verusc::default_broadcast]
pub broadcast group group_iset_lib_default {
    lemma_set_is_empty,
    lemma_set_is_empty_len0,
    ISet::lemma_map_by_finite,
    ISet::lemma_map_flatten_by_finite,
}
