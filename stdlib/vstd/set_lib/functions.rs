//! The derived functions of the finite `Set`.
use vstd::iset::ISet;
use vstd::set::finite::{restricted, Set};

set_functions!(Set);

impl<A> Set<A> {
    pub open spec fn is_full(self) -> bool { forall|x: A| #[trigger] self.contains(x) }

    #[verifier::inline]
    pub open spec fn fold<B>(self, start: B, combine: spec_fn(B, A) -> B) -> B {
        self.to_iset().fold(start, combine)
    }

    pub closed spec fn map<B>(self, f: spec_fn(A) -> B) -> Set<B> {
        restricted(self.to_iset().map(f))
    }

    /// Like `map`, with no quantifier, for a function that `back` undoes.
    pub closed spec fn map_by<B>(self, f: spec_fn(A) -> B, back: spec_fn(B) -> A) -> Set<B> {
        restricted(self.to_iset().map_by(f, back))
    }

    pub closed spec fn map_flatten_by<B>(
        self,
        f: spec_fn(A) -> Set<B>,
        back: spec_fn(B) -> A,
    ) -> Set<B> {
        restricted(self.to_iset().map_flatten_by(|x: A| f(x).to_iset(), back))
    }

    pub broadcast proof fn lemma_map_contains<B>(self, f: spec_fn(A) -> B, y: B)
        ensures
            #[trigger] self.map(f).contains(y) ==
                exists|x: A| #![trigger self.contains(x)] #![trigger f(x)]
                    self.contains(x) && y == f(x),
    {
        self.to_iset().lemma_map_finite(f);
    }

    pub broadcast proof fn lemma_map_by_contains<B>(
        self,
        f: spec_fn(A) -> B,
        back: spec_fn(B) -> A,
        y: B,
    )
        ensures
            #[trigger] self.map_by(f, back).contains(y) ==
                (self.contains(back(y)) && f(back(y)) == y),
    {
    }

    pub broadcast proof fn lemma_map_flatten_by_contains<B>(
        self,
        f: spec_fn(A) -> Set<B>,
        back: spec_fn(B) -> A,
        y: B,
    )
        ensures
            #[trigger] self.map_flatten_by(f, back).contains(y) ==
                (self.contains(back(y)) && f(back(y)).contains(y)),
    {
    }
}

impl<A> Set<Set<A>> {
    spec fn parts(self) -> ISet<ISet<A>> { self.to_iset().map(|part: Set<A>| part.to_iset()) }

    pub closed spec fn flatten(self) -> Set<A> { restricted(self.parts().flatten()) }

    pub broadcast proof fn lemma_flatten_contains(self, x: A)
        ensures
            #[trigger] self.flatten().contains(x) ==
                exists|part: Set<A>| #[trigger] self.contains(part) && part.contains(x),
    {
        self.to_iset().lemma_map_finite(|part: Set<A>| part.to_iset());
        self.parts().lemma_flatten_finite();
        assert(forall|part: Set<A>| #[trigger] self.contains(part) ==>
            self.parts().contains(part.to_iset()));
    }
}

#[verusc::default_broadcast]
pub broadcast group group_set_lib_default {
    lemma_set_is_empty,
    lemma_set_is_empty_len0,
    Set::lemma_map_contains,
    Set::lemma_map_by_contains,
    Set::lemma_map_flatten_by_contains,
    Set::lemma_flatten_contains,
}
