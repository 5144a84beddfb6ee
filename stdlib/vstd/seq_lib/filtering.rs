//! Lemmas about `filter` and `filter_map`.
use super::properties::{lemma_seq_concat_contains_all_elements, lemma_seq_contains_after_push};
use vstd::seq::Seq;
use vstd::view::View;

impl<A> Seq<A> {
    pub proof fn filter_lemma(self, keep: spec_fn(A) -> bool)
        ensures
            self.filter(keep).len() <= self.len(),
            forall|i: int| 0 <= i < self.len() && keep(self[i]) ==>
                #[trigger] self.filter(keep).contains(self[i]),
            forall|i: int|
                0 <= i < self.filter(keep).len() ==> keep(#[trigger] self.filter(keep)[i]),
    {
    }

    pub broadcast proof fn lemma_filter_push(self, last: A, keep: spec_fn(A) -> bool)
        ensures
            #[trigger] self.push(last).filter(keep) ==
                if keep(last) { self.filter(keep).push(last) } else { self.filter(keep) },
    {
        reveal(Seq::filter);
        assert(self.push(last).drop_last() =~= self);
    }

    pub broadcast proof fn lemma_filter_len_push(self, keep: spec_fn(A) -> bool, last: A)
        ensures
            #[trigger] self.push(last).filter(keep).len() ==
                self.filter(keep).len() + if keep(last) { 1nat } else { 0 },
    {
        self.lemma_filter_push(last, keep);
    }

    pub broadcast proof fn lemma_filter_prepend(self, first: A, keep: spec_fn(A) -> bool)
        ensures
            #[trigger] (seq![first] + self).filter(keep) ==
                (if keep(first) { seq![first] } else { seq![] }) + self.filter(keep),
    {
        Self::empty().lemma_filter_push(first, keep);
        assert(Self::empty().filter(keep) =~= Self::empty());
    }

    pub proof fn lemma_filter_eq_filter_alt(self, keep: spec_fn(A) -> bool)
        ensures self.filter(keep) =~= self.filter_alt(keep),
    {
        if self.len() > 0 {
            assert(self =~= seq![self.first()] + self.drop_first());
            self.drop_first().lemma_filter_prepend(self.first(), keep);
        }
    }

    pub broadcast proof fn lemma_filter_contains_rev(self, keep: spec_fn(A) -> bool, x: A)
        requires #[trigger] self.filter(keep).contains(x),
        ensures self.contains(x),
        decreases self.len(),
    {
        reveal(Seq::filter);
        if self.last() != x {
            lemma_seq_contains_after_push(self.drop_last().filter(keep), self.last(), x);
            self.drop_last().lemma_filter_contains_rev(keep, x);
        }
    }

    pub proof fn lemma_all_neg_filter_empty(self, keep: spec_fn(A) -> bool)
        requires self.all(|x: A| !keep(x)),
        ensures self.filter(keep).len() == 0,
    {
        if self.filter(keep).len() > 0 {
            let x = self.filter(keep)[0];
            self.lemma_filter_contains_rev(keep, x);
            assert((|x: A| !keep(x))(self[self.index_of(x)]));
        }
    }

    pub proof fn lemma_filter_monotone(self, whole: Self, keep: spec_fn(A) -> bool)
        requires self.is_prefix_of(whole),
        ensures self.filter(keep).is_prefix_of(whole.filter(keep)),
    {
        assert(whole =~= self + whole.skip(self.len() as int));
    }

    pub proof fn lemma_filter_take_len(self, keep: spec_fn(A) -> bool, count: int)
        requires 0 <= count <= self.len(),
        ensures self.take(count).filter(keep).len() <= self.filter(keep).len(),
    {
        self.take(count).lemma_filter_monotone(self, keep);
    }

    pub proof fn lemma_filter_map_singleton<B>(only: A, f: spec_fn(A) -> Option<B>)
        ensures
            seq![only].filter_map(f) =~= if f(only) is Some { seq![f(only)->0] } else { seq![] },
    {
        reveal_with_fuel(Seq::filter_map, 2);
    }

    pub broadcast proof fn lemma_filter_map_take_succ<B>(
        self,
        f: spec_fn(A) -> Option<B>,
        count: int,
    )
        requires 0 <= count < self.len(),
        ensures
            #[trigger] self.take(count + 1).filter_map(f) == self.take(count).filter_map(f) +
                if f(self[count]) is Some { seq![f(self[count])->0] } else { seq![] },
    {
        assert(self.take(count + 1).drop_last() =~= self.take(count));
    }

    pub broadcast proof fn lemma_filter_map_contains<B>(self, f: spec_fn(A) -> Option<B>, y: B)
        requires #[trigger] self.filter_map(f).contains(y),
        ensures exists|x: A| #[trigger] self.contains(x) && f(x) == Some(y),
        decreases self.len(),
    {
        broadcast use lemma_seq_concat_contains_all_elements, lemma_seq_contains_after_push;
        if f(self.last()) == Some(y) {
            assert(self.contains(self.last()));
        } else {
            self.drop_last().lemma_filter_map_contains(f, y);
            let x = choose|x: A| #[trigger] self.drop_last().contains(x) && f(x) == Some(y);
            assert(self.contains(x));
        }
    }
}

pub proof fn lemma_filter_view_commute<A: View>(
    s: Seq<A>,
    keep: spec_fn(A) -> bool,
    keep_view: spec_fn(A::V) -> bool,
)
    requires forall|x: A| #![trigger keep(x)] #![trigger keep_view(x@)] keep(x) == keep_view(x@),
    ensures s.filter(keep).map_values(|x: A| x@) =~= s.map_values(|x: A| x@).filter(keep_view),
    decreases s.len(),
{
    reveal(Seq::filter);
    if s.len() > 0 {
        lemma_filter_view_commute(s.drop_last(), keep, keep_view);
        assert(s.drop_last().map_values(|x: A| x@) =~= s.map_values(|x: A| x@).drop_last());
    }
}

pub proof fn lemma_exactly_one_view<A: View>(
    s: Seq<A>,
    test: spec_fn(A) -> bool,
    test_view: spec_fn(A::V) -> bool,
)
    requires forall|x: A| #![trigger test(x)] #![trigger test_view(x@)] test(x) == test_view(x@),
    ensures s.exactly_one(test) == s.map_values(|x: A| x@).exactly_one(test_view),
{
    lemma_filter_view_commute(s, test, test_view);
}
