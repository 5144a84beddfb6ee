//! Lemmas about positions, parts and prefixes of sequences.
use super::properties::{lemma_seq_concat_contains_all_elements, lemma_seq_contains_after_push};
use vstd::relations::injective;
use vstd::seq::Seq;

impl<A> Seq<A> {
    pub proof fn insert_ensures(self, at: int, element: A)
        requires 0 <= at <= self.len(),
        ensures
            self.insert(at, element)[at] == element,
            self.insert(at, element).len() == self.len() + 1,
            forall|i: int| 0 <= i < at ==> #[trigger] self.insert(at, element)[i] == self[i],
            forall|i: int|
                at <= i < self.len() ==> self.insert(at, element)[i + 1] == #[trigger] self[i],
    {
    }

    pub proof fn remove_ensures(self, at: int)
        requires 0 <= at < self.len(),
        ensures
            self.remove(at).len() + 1 == self.len(),
            forall|i: int| 0 <= i < self.len() - 1 ==>
                #[trigger] self.remove(at)[i] == if i < at { self[i] } else { self[i + 1] },
    {
    }

    pub proof fn drop_last_distributes_over_add(a: Self, b: Self)
        requires b.len() > 0,
        ensures (a + b).drop_last() =~= a + b.drop_last(),
    {
    }

    pub proof fn lemma_add_last_back(self)
        requires self.len() > 0,
        ensures self.drop_last().push(self.last()) =~= self,
    {
    }

    pub proof fn lemma_split_at(self, at: int)
        requires 0 <= at <= self.len(),
        ensures self.take(at) + self.skip(at) =~= self,
    {
    }

    pub proof fn lemma_element_from_slice(self, part: Self, start: int, end: int, i: int)
        requires 0 <= start <= i < end <= self.len(), part == self.subrange(start, end),
        ensures i - start < part.len(), part[i - start] == self[i],
    {
    }

    pub proof fn lemma_slice_of_slice(self, start: int, end: int, from: int, to: int)
        requires 0 <= start <= end <= self.len(), 0 <= from <= to <= end - start,
        ensures
            self.subrange(start, end).subrange(from, to) =~=
                self.subrange(start + from, start + to),
    {
    }

    pub broadcast proof fn lemma_seq_skip_skip(self, count: int)
        ensures
            0 <= count < self.len() ==>
                #[trigger] self.skip(count + 1) =~= self.skip(count).skip(1),
    {
    }

    pub broadcast proof fn lemma_take_len(self)
        ensures #[trigger] self.take(self.len() as int) =~= self,
    {
    }

    pub proof fn lemma_take_succ(s: Self, count: int)
        requires 0 <= count < s.len(),
        ensures s.take(count + 1) =~= s.take(count) + seq![s[count]],
    {
    }

    pub broadcast proof fn lemma_take_succ_push(self, count: int)
        requires 0 <= count < self.len(),
        ensures #[trigger] self.take(count + 1) =~= self.take(count).push(self[count]),
    {
    }

    pub proof fn lemma_concat_injective(self, a: Self, b: Self)
        ensures (self + a == self + b) == (a == b),
    {
        assert((self + a).skip(self.len() as int) =~= a
            && (self + b).skip(self.len() as int) =~= b);
    }

    // Membership.

    pub broadcast proof fn lemma_index_contains(self, i: int)
        requires 0 <= i < self.len(),
        ensures self.contains(#[trigger] self[i]),
    {
    }

    pub proof fn lemma_contains_to_index(self, element: A) -> (i: int)
        requires self.contains(element),
        ensures 0 <= i < self.len(), self[i] == element,
    {
        self.index_of(element)
    }

    pub proof fn lemma_indexing_implies_membership(self, test: spec_fn(A) -> bool)
        requires self.all(test),
        ensures forall|x: A| #[trigger] self.contains(x) ==> #[trigger] test(x),
    {
    }

    pub proof fn lemma_membership_implies_indexing(self, test: spec_fn(A) -> bool)
        requires
            forall|x: A| #![trigger self.contains(x)] #![trigger test(x)]
                self.contains(x) ==> test(x),
        ensures self.all(test),
    {
    }

    pub broadcast proof fn lemma_all_push(self, test: spec_fn(A) -> bool, last: A)
        requires self.all(test), test(last),
        ensures #[trigger] self.push(last).all(test),
    {
    }

    pub proof fn lemma_all_from_head_tail(self, test: spec_fn(A) -> bool)
        requires self.len() > 0, test(self[0]), self.skip(1).all(|x: A| test(x)),
        ensures self.all(|x: A| test(x)),
    {
        assert(forall|i: int| 0 < i < self.len() ==> #[trigger] self[i] == self.skip(1)[i - 1]);
    }

    pub proof fn lemma_any_tail(self, test: spec_fn(A) -> bool)
        requires self.any(|x: A| test(x)),
        ensures test(self[0]) || self.skip(1).any(|x: A| test(x)),
    {
        let wrapped = |x: A| test(x);
        let i = choose|i: int| 0 <= i < self.len() && #[trigger] wrapped(self[i]);
        assert(i > 0 ==> wrapped(self.skip(1)[i - 1]));
    }

    pub broadcast proof fn lemma_take_any_succ(self, test: spec_fn(A) -> bool, count: int)
        requires 0 <= count < self.len(),
        ensures
            #[trigger] self.take(count + 1).any(test) ==
                (self.take(count).any(test) || test(self[count])),
    {
        assert(self.take(count + 1)[count] == self[count]);
        assert(forall|i: int| 0 <= i < count ==>
            self.take(count)[i] == #[trigger] self[i] && self.take(count + 1)[i] == self[i]);
    }

    // Prefixes.

    pub broadcast proof fn lemma_prefix_index_eq(self, prefix: Self)
        requires #[trigger] prefix.is_prefix_of(self),
        ensures
            forall|i: int| #![trigger prefix[i]] #![trigger self[i]]
                0 <= i < prefix.len() ==> prefix[i] == self[i],
    {
    }

    pub broadcast proof fn lemma_prefix_concat(self, a: Self, b: Self)
        requires #[trigger] (a + b).is_prefix_of(self),
        ensures a.is_prefix_of(self),
    {
        assert(forall|i: int| 0 <= i < a.len() ==> #[trigger] a[i] == (a + b)[i]);
    }

    pub broadcast proof fn lemma_prefix_chain_contains(self, short: Self, long: Self, next: A)
        requires
            #[trigger] (short + seq![next]).is_prefix_of(self),
            #[trigger] short.is_prefix_of(long),
            long.is_prefix_of(self),
            short != long,
            !short.contains(next),
        ensures long.contains(next),
    {
        assert(long.take(long.len() as int) =~= long);
        assert(long[short.len() as int] == (short + seq![next])[short.len() as int]);
    }

    pub broadcast proof fn lemma_prefix_append_unique(self, a: Self, b: Self, next: A)
        requires
            #[trigger] (a + seq![next]).is_prefix_of(self),
            #[trigger] (b + seq![next]).is_prefix_of(self),
            !a.contains(next),
            !b.contains(next),
        ensures a == b,
    {
        self.lemma_prefix_concat(a, seq![next]);
        self.lemma_prefix_concat(b, seq![next]);
        self.lemma_prefix_index_eq(a);
        self.lemma_prefix_index_eq(b);
        assert((a + seq![next])[a.len() as int] == next
            && (b + seq![next])[b.len() as int] == next);
    }

    // Mapping and zipping.

    pub broadcast proof fn lemma_push_map_commute<B>(self, f: spec_fn(A) -> B, last: A)
        ensures #[trigger] self.push(last).map_values(f) =~= self.map_values(f).push(f(last)),
    {
    }

    pub broadcast proof fn lemma_map_take_succ<B>(self, f: spec_fn(A) -> B, count: int)
        requires 0 <= count < self.len(),
        ensures
            #[trigger] self.take(count + 1).map_values(f) =~=
                self.take(count).map_values(f).push(f(self[count])),
    {
    }

    pub proof fn lemma_no_duplicates_injective<B>(self, f: spec_fn(A) -> B)
        requires injective(f),
        ensures self.map_values(f).no_duplicates() == self.no_duplicates(),
    {
        assert(forall|i: int| 0 <= i < self.len() ==>
            self.map_values(f)[i] == f(#[trigger] self[i]));
    }

    pub proof fn lemma_zip_with_contains_index<B>(self, other: Seq<B>, i: int)
        requires 0 <= i < self.len() == other.len(),
        ensures self.zip_with(other).contains((self[i], other[i])),
    {
        assert(self.zip_with(other)[i] == (self[i], other[i]));
    }

    pub proof fn lemma_zip_with_uncurry_all<B>(self, other: Seq<B>, test: spec_fn(A, B) -> bool)
        requires self.len() == other.len(),
        ensures
            self.zip_with(other).all(|pair: (A, B)| test(pair.0, pair.1)) ==
                forall|i: int| 0 <= i < self.len() ==> #[trigger] test(self[i], other[i]),
    {
        let paired = |pair: (A, B)| test(pair.0, pair.1);
        assert(forall|i: int| 0 <= i < self.len() ==>
            #[trigger] test(self[i], other[i]) == paired(self.zip_with(other)[i]));
    }

    // Duplicates.

    pub broadcast proof fn lemma_remove_duplicates_properties(self, seen: Self)
        ensures
            #[trigger] self.remove_duplicates(seen).len() <= self.len() + seen.len(),
            forall|x: A|
                #[trigger] self.remove_duplicates(seen).contains(x) == (self + seen).contains(x),
        decreases self.len(),
    {
        broadcast use lemma_seq_concat_contains_all_elements, lemma_seq_contains_after_push;
        if self.len() > 0 {
            assert(self =~= seq![self[0]] + self.skip(1));
            self.skip(1).lemma_remove_duplicates_properties(seen);
            self.skip(1).lemma_remove_duplicates_properties(seen + seq![self[0]]);
        }
    }

    pub proof fn lemma_remove_duplicates_append_index(self, at: int, seen: Self)
        requires 0 <= at < self.len(),
        ensures
            self.remove_duplicates(seen) ==
                self.skip(at).remove_duplicates(self.take(at).remove_duplicates(seen)),
        decreases at,
    {
        if at == 0 {
            assert(self.skip(0) =~= self);
        } else {
            self.skip(1).lemma_remove_duplicates_append_index(at - 1, seen);
            self.skip(1).lemma_remove_duplicates_append_index(at - 1, seen + seq![self[0]]);
            assert(self.skip(1).skip(at - 1) =~= self.skip(at));
            assert(self.skip(1).take(at - 1) =~= self.take(at).skip(1));
        }
    }

    pub proof fn lemma_remove_duplicates_append(self, last: A, seen: Self)
        ensures
            (self + seq![last]).remove_duplicates(seen) == if (self + seen).contains(last) {
                self.remove_duplicates(seen)
            } else {
                self.remove_duplicates(seen) + seq![last]
            },
    {
        let (whole, at) = (self + seq![last], self.len() as int);
        reveal_with_fuel(Seq::remove_duplicates, 2);
        whole.lemma_remove_duplicates_append_index(at, seen);
        self.lemma_remove_duplicates_properties(seen);
        assert(whole.take(at) =~= self);
    }

    pub broadcast group group_seq_extra {
        Seq::lemma_all_push,
        Seq::lemma_filter_contains_rev,
        Seq::lemma_filter_len_push,
        Seq::lemma_filter_map_take_succ,
        Seq::lemma_filter_prepend,
        Seq::lemma_filter_push,
        Seq::lemma_flat_map_singleton,
        Seq::lemma_flat_map_take_append,
        Seq::lemma_map_take_succ,
        Seq::lemma_prefix_append_unique,
        Seq::lemma_prefix_chain_contains,
        Seq::lemma_prefix_concat,
        Seq::lemma_prefix_index_eq,
        Seq::lemma_push_map_commute,
        Seq::lemma_push_to_set_commute,
        Seq::lemma_remove_duplicates_properties,
        Seq::lemma_seq_skip_skip,
        Seq::lemma_take_any_succ,
        Seq::lemma_take_len,
    }
}

impl<A, B> Seq<(A, B)> {
    pub proof fn unzip_ensures(self)
        ensures
            self.unzip().0.len() == self.len() == self.unzip().1.len(),
            forall|i: int| 0 <= i < self.len() ==>
                self[i] == (#[trigger] self.unzip().0[i], #[trigger] self.unzip().1[i]),
    {
    }

    pub proof fn lemma_zip_of_unzip(self)
        ensures self.unzip().0.zip_with(self.unzip().1) =~= self,
    {
    }
}
