//! The derived functions of `Seq`, with the lemmas about them that are in scope by default.
use vstd::seq::Seq;

impl<A> Seq<A> {
    pub open spec fn insert(self, i: int, element: A) -> Self
        recommends 0 <= i <= self.len(),
    {
        self.take(i).push(element) + self.skip(i)
    }

    pub open spec fn remove(self, i: int) -> Self
        recommends 0 <= i < self.len(),
    {
        self.take(i) + self.skip(i + 1)
    }

    /// Overwrites the elements from `start` on.
    pub open spec fn update_subrange_with(self, start: int, part: Self) -> Self
        recommends 0 <= start <= self.len() - part.len(),
    {
        Seq::new(
            self.len(),
            |i: int| if 0 <= i - start < part.len() { part[i - start] } else { self[i] },
        )
    }

    pub open spec fn reverse(self) -> Self {
        if self.len() > 0 {
            Seq::new(self.len(), |i: int| self[self.len() - 1 - i])
        } else {
            seq![]
        }
    }

    pub open spec fn map_values<B>(self, f: spec_fn(A) -> B) -> Seq<B> {
        Seq::new(self.len(), |i: int| f(self[i]))
    }

    /// The function is given each position too.
    pub open spec fn map<B>(self, f: spec_fn(int, A) -> B) -> Seq<B> {
        Seq::new(self.len(), |i: int| f(i, self[i]))
    }

    pub open spec fn flat_map<B>(self, f: spec_fn(A) -> Seq<B>) -> Seq<B> {
        self.map_values(f).flatten()
    }

    pub open spec fn as_ref(&self) -> Seq<&A> { Seq::new(self.len(), |i: int| &self[i]) }

    pub open spec fn zip_with<B>(self, other: Seq<B>) -> Seq<(A, B)>
        recommends self.len() == other.len(),
    {
        if 0 < self.len() == other.len() {
            Seq::new(self.len(), |i: int| (self[i], other[i]))
        } else {
            seq![]
        }
    }

    pub open spec fn all(self, test: spec_fn(A) -> bool) -> bool {
        forall|i: int| 0 <= i < self.len() ==> #[trigger] test(self[i])
    }

    pub open spec fn any(self, test: spec_fn(A) -> bool) -> bool {
        exists|i: int| 0 <= i < self.len() && #[trigger] test(self[i])
    }

    pub open spec fn exactly_one(self, test: spec_fn(A) -> bool) -> bool {
        self.filter(test).len() == 1
    }

    pub open spec fn no_duplicates(self) -> bool {
        forall|i: int, j: int| #![trigger self[i], self[j]]
            0 <= i < self.len() && 0 <= j < self.len() && self[i] == self[j] ==> i == j
    }

    pub open spec fn disjoint(self, other: Self) -> bool {
        forall|i: int, j: int| #![trigger self[i], other[j]]
            0 <= i < self.len() && 0 <= j < other.len() ==> self[i] != other[j]
    }

    pub open spec fn is_prefix_of(self, whole: Self) -> bool {
        self.len() <= whole.len() && whole.take(self.len() as int) =~= self
    }

    pub open spec fn is_suffix_of(self, whole: Self) -> bool {
        self.len() <= whole.len() && whole.skip(whole.len() - self.len()) =~= self
    }

    /// One of the element's positions, if it has any.
    pub open spec fn index_of(self, element: A) -> int {
        choose|i: int| 0 <= i < self.len() && #[trigger] self[i] == element
    }

    pub closed spec fn index_of_first(self, element: A) -> Option<int>
        decreases self.len(),
    {
        if self.len() == 0 {
            None
        } else if self.drop_last().index_of_first(element) is None && self.last() == element {
            Some(self.len() - 1)
        } else {
            self.drop_last().index_of_first(element)
        }
    }

    pub closed spec fn index_of_last(self, element: A) -> Option<int>
        decreases self.len(),
    {
        if self.len() == 0 {
            None
        } else if self.last() == element {
            Some(self.len() - 1)
        } else {
            self.drop_last().index_of_last(element)
        }
    }

    /// Removes the element's first occurrence.
    pub open spec fn remove_value(self, element: A) -> Self {
        if let Some(i) = self.index_of_first(element) { self.remove(i) } else { self }
    }

    /// `seen`, followed by the first occurrence of each element that it lacks.
    pub open spec fn remove_duplicates(self, seen: Self) -> Self
        decreases self.len(),
    {
        if self.len() > 0 {
            self.skip(1).remove_duplicates(if seen.contains(self[0]) { seen } else { seen
                + seq![self[0]] })
        } else {
            seen
        }
    }

    #[verifier::opaque]
    pub open spec fn filter(self, keep: spec_fn(A) -> bool) -> Self
        decreases self.len(),
    {
        if self.len() == 0 {
            self
        } else if keep(self.last()) {
            self.drop_last().filter(keep).push(self.last())
        } else {
            self.drop_last().filter(keep)
        }
    }

    /// `filter`, unfolded at the front.
    pub open spec fn filter_alt(self, keep: spec_fn(A) -> bool) -> Self {
        if self.len() == 0 {
            seq![]
        } else if keep(self.first()) {
            seq![self.first()] + self.drop_first().filter(keep)
        } else {
            self.drop_first().filter(keep)
        }
    }

    pub open spec fn filter_map<B>(self, f: spec_fn(A) -> Option<B>) -> Seq<B>
        decreases self.len(),
    {
        if self.len() == 0 {
            seq![]
        } else if let Some(last) = f(self.last()) {
            self.drop_last().filter_map(f) + seq![last]
        } else {
            self.drop_last().filter_map(f)
        }
    }

    // Each fold recurses from the back, and its `_alt` twin from the front.

    pub open spec fn fold_left<B>(self, start: B, step: spec_fn(B, A) -> B) -> B
        decreases self.len(),
    {
        if self.len() > 0 {
            step(self.drop_last().fold_left(start, step), self.last())
        } else {
            start
        }
    }

    pub open spec fn fold_left_alt<B>(self, start: B, step: spec_fn(B, A) -> B) -> B
        decreases self.len(),
    {
        if self.len() > 0 { self.skip(1).fold_left_alt(step(start, self[0]), step) } else { start }
    }

    pub open spec fn fold_right<B>(self, step: spec_fn(A, B) -> B, start: B) -> B
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().fold_right(step, step(self.last(), start))
        } else {
            start
        }
    }

    pub open spec fn fold_right_alt<B>(self, step: spec_fn(A, B) -> B, start: B) -> B
        decreases self.len(),
    {
        if self.len() > 0 { step(self[0], self.skip(1).fold_right_alt(step, start)) } else { start }
    }

    pub proof fn index_of_first_ensures(self, element: A)
        ensures
            self.index_of_first(element) is Some == self.contains(element),
            self.index_of_first(element) matches Some(first) ==> {
                &&& 0 <= first < self.len() && self[first] == element
                &&& forall|i: int| 0 <= i < first ==> #[trigger] self[i] != element
            },
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().index_of_first_ensures(element);
            assert(forall|i: int| 0 <= i < self.len() - 1 ==>
                #[trigger] self[i] == self.drop_last()[i]);
        }
    }

    pub proof fn index_of_last_ensures(self, element: A)
        ensures
            self.index_of_last(element) is Some == self.contains(element),
            self.index_of_last(element) matches Some(last) ==> {
                &&& 0 <= last < self.len() && self[last] == element
                &&& forall|i: int| last < i < self.len() ==> #[trigger] self[i] != element
            },
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().index_of_last_ensures(element);
            assert(forall|i: int| 0 <= i < self.len() - 1 ==>
                #[trigger] self[i] == self.drop_last()[i]);
        }
    }

    pub broadcast proof fn lemma_filter_len(self, keep: spec_fn(A) -> bool)
        ensures #[trigger] self.filter(keep).len() <= self.len(),
        decreases self.len(),
    {
        reveal(Seq::filter);
        if self.len() > 0 {
            self.drop_last().lemma_filter_len(keep);
        }
    }

    pub broadcast proof fn lemma_filter_pred(self, keep: spec_fn(A) -> bool, i: int)
        requires 0 <= i < self.filter(keep).len(),
        ensures keep(#[trigger] self.filter(keep)[i]),
        decreases self.len(),
    {
        reveal(Seq::filter);
        if i < self.drop_last().filter(keep).len() {
            self.drop_last().lemma_filter_pred(keep, i);
        }
    }

    pub broadcast proof fn lemma_filter_contains(self, keep: spec_fn(A) -> bool, i: int)
        requires 0 <= i < self.len(), keep(self[i]),
        ensures #[trigger] self.filter(keep).contains(self[i]),
        decreases self.len(),
    {
        reveal(Seq::filter);
        let kept = self.drop_last().filter(keep);
        if i < self.len() - 1 {
            self.drop_last().lemma_filter_contains(keep, i);
            assert(self.filter(keep)[kept.index_of(self[i])] == self[i]);
        } else {
            assert(self.filter(keep)[kept.len() as int] == self[i]);
        }
    }

    pub broadcast proof fn filter_distributes_over_add(a: Self, b: Self, keep: spec_fn(A) -> bool)
        ensures #[trigger] (a + b).filter(keep) == a.filter(keep) + b.filter(keep),
        decreases b.len(),
    {
        reveal(Seq::filter);
        if b.len() > 0 {
            assert((a + b).drop_last() =~= a + b.drop_last());
            Self::filter_distributes_over_add(a, b.drop_last(), keep);
        }
    }

    pub broadcast proof fn lemma_fold_left_split<B>(
        self,
        start: B,
        step: spec_fn(B, A) -> B,
        at: int,
    )
        requires 0 <= at <= self.len(),
        ensures
            self.fold_left(start, step) ==
                self.skip(at).fold_left(#[trigger] self.take(at).fold_left(start, step), step),
        decreases self.len(),
    {
        if at < self.len() {
            self.drop_last().lemma_fold_left_split(start, step, at);
            assert(self.drop_last().take(at) =~= self.take(at));
            assert(self.drop_last().skip(at) =~= self.skip(at).drop_last());
        } else {
            assert(self.take(at) =~= self);
        }
    }

    pub broadcast proof fn lemma_fold_right_split<B>(
        self,
        step: spec_fn(A, B) -> B,
        start: B,
        at: int,
    )
        requires 0 <= at <= self.len(),
        ensures
            self.fold_right(step, start) ==
                self.take(at).fold_right(step, #[trigger] self.skip(at).fold_right(step, start)),
        decreases self.len(),
    {
        if at < self.len() {
            self.drop_last().lemma_fold_right_split(step, step(self.last(), start), at);
            assert(self.drop_last().take(at) =~= self.take(at));
            assert(self.drop_last().skip(at) =~= self.skip(at).drop_last());
        } else {
            assert(self.take(at) =~= self);
        }
    }
}

impl<A> Seq<&A> {
    pub open spec fn unref(self) -> Seq<A> { Seq::new(self.len(), |i: int| *self[i]) }
}

impl<A, B> Seq<(&A, &B)> {
    pub open spec fn unref(self) -> Seq<(A, B)> {
        Seq::new(self.len(), |i: int| (*self[i].0, *self[i].1))
    }
}

impl<A, B> Seq<(A, B)> {
    pub open spec fn unzip(self) -> (Seq<A>, Seq<B>) {
        (self.map_values(|pair: (A, B)| pair.0), self.map_values(|pair: (A, B)| pair.1))
    }
}

impl<A> Seq<Seq<A>> {
    pub open spec fn flatten(self) -> Seq<A>
        decreases self.len(),
    {
        if self.len() > 0 { self.first() + self.drop_first().flatten() } else { seq![] }
    }

    /// `flatten`, recursing from the back.
    pub open spec fn flatten_alt(self) -> Seq<A>
        decreases self.len(),
    {
        if self.len() > 0 { self.drop_last().flatten_alt() + self.last() } else { seq![] }
    }
}

pub broadcast group group_filter_ensures {
    Seq::lemma_filter_contains,
    Seq::lemma_filter_len,
    Seq::lemma_filter_pred,
}

#[verusc::default_broadcast]
pub broadcast group group_seq_lib_default {
    group_filter_ensures,
    Seq::filter_distributes_over_add,
    Seq::lemma_fold_left_split,
    Seq::lemma_fold_right_split,
}
