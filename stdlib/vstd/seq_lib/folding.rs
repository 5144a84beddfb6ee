//! Lemmas about folds and about flattening.
use super::counting::{group_to_multiset_ensures, to_multiset_len};
use vstd::seq::Seq;

/// The order in which `fold_right` meets the elements does not matter.
pub open spec fn commutative_foldr<A, B>(step: spec_fn(A, B) -> B) -> bool {
    forall|x: A, y: A, start: B| #[trigger] step(x, step(y, start)) == step(y, step(x, start))
}

pub open spec fn commutative_foldl<A, B>(step: spec_fn(B, A) -> B) -> bool {
    forall|x: A, y: A, start: B| #[trigger] step(step(start, x), y) == step(step(start, y), x)
}

impl<A> Seq<A> {
    pub proof fn lemma_fold_left_alt<B>(self, start: B, step: spec_fn(B, A) -> B)
        ensures self.fold_left(start, step) == self.fold_left_alt(start, step),
        decreases self.len(),
    {
        reveal_with_fuel(Seq::fold_left, 2);
        if self.len() > 0 {
            self.lemma_fold_left_split(start, step, 1);
            self.skip(1).lemma_fold_left_alt(step(start, self[0]), step);
        }
    }

    pub proof fn lemma_fold_right_alt<B>(self, step: spec_fn(A, B) -> B, start: B)
        ensures self.fold_right(step, start) == self.fold_right_alt(step, start),
        decreases self.len(),
    {
        reveal_with_fuel(Seq::fold_right, 2);
        if self.len() > 0 {
            self.lemma_fold_right_split(step, start, 1);
            self.skip(1).lemma_fold_right_alt(step, start);
        }
    }

    pub proof fn lemma_reverse_fold_right<B>(self, start: B, step: spec_fn(A, B) -> B)
        ensures
            self.reverse().fold_right(step, start) ==
                self.fold_left(start, |b: B, a: A| step(a, b)),
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().lemma_reverse_fold_right(start, step);
            assert(self.reverse().skip(1) =~= self.drop_last().reverse());
            self.reverse().lemma_fold_right_alt(step, start);
            self.drop_last().reverse().lemma_fold_right_alt(step, start);
        }
    }

    pub proof fn lemma_reverse_fold_left<B>(self, start: B, step: spec_fn(B, A) -> B)
        ensures
            self.reverse().fold_left(start, step) ==
                self.fold_right(|a: A, b: B| step(b, a), start),
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().lemma_reverse_fold_left(step(start, self.last()), step);
            assert(self.reverse().skip(1) =~= self.drop_last().reverse());
            self.reverse().lemma_fold_left_alt(start, step);
            self.drop_last().reverse().lemma_fold_left_alt(step(start, self.last()), step);
        }
    }

    pub proof fn lemma_fold_right_commute_one<B>(self, x: A, step: spec_fn(A, B) -> B, start: B)
        requires commutative_foldr(step),
        ensures self.fold_right(step, step(x, start)) == step(x, self.fold_right(step, start)),
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().lemma_fold_right_commute_one(x, step, step(self.last(), start));
        }
    }

    proof fn fold_right_remove<B>(self, i: int, step: spec_fn(A, B) -> B, start: B)
        requires 0 <= i < self.len(), commutative_foldr(step),
        ensures
            self.fold_right(step, start) == self.remove(i).fold_right(step, step(self[i], start)),
        decreases self.len(),
    {
        if i == self.len() - 1 {
            assert(self.remove(i) =~= self.drop_last());
        } else {
            self.drop_last().fold_right_remove(i, step, step(self.last(), start));
            assert(self.remove(i).drop_last() =~= self.drop_last().remove(i));
        }
    }

    pub proof fn lemma_flat_map_push<B>(self, f: spec_fn(A) -> Seq<B>, last: A)
        ensures self.push(last).flat_map(f) == self.flat_map(f) + f(last),
    {
        assert(self.push(last).map_values(f) =~= self.map_values(f).push(f(last)));
        self.map_values(f).lemma_flatten_push(f(last));
    }

    pub broadcast proof fn lemma_flat_map_take_append<B>(self, f: spec_fn(A) -> Seq<B>, count: int)
        requires 0 <= count < self.len(),
        ensures
            #[trigger] self.take(count + 1).flat_map(f) ==
                self.take(count).flat_map(f) + f(self[count]),
    {
        assert(self.take(count + 1) =~= self.take(count).push(self[count]));
        self.take(count).lemma_flat_map_push(f, self[count]);
    }

    pub broadcast proof fn lemma_flat_map_singleton<B>(self, f: spec_fn(A) -> Seq<B>)
        requires self.len() == 1,
        ensures #[trigger] self.flat_map(f) == f(self[0]),
    {
        self.map_values(f).lemma_flatten_singleton();
    }
}

pub proof fn lemma_fold_right_permutation<A, B>(
    a: Seq<A>,
    b: Seq<A>,
    step: spec_fn(A, B) -> B,
    start: B,
)
    requires a.to_multiset() == b.to_multiset(), commutative_foldr(step),
    ensures a.fold_right(step, start) == b.fold_right(step, start),
    decreases a.len(),
{
    broadcast use group_to_multiset_ensures;
    to_multiset_len(a);
    to_multiset_len(b);
    if a.len() > 0 {
        assert(a.contains(a[0]) && a.to_multiset().count(a[0]) > 0);
        let i = b.index_of(a[0]);
        a.fold_right_remove(0, step, start);
        b.fold_right_remove(i, step, start);
        lemma_fold_right_permutation(a.remove(0), b.remove(i), step, step(a[0], start));
    }
}

pub proof fn lemma_fold_left_permutation<A, B>(
    a: Seq<A>,
    b: Seq<A>,
    step: spec_fn(B, A) -> B,
    start: B,
)
    requires a.to_multiset() == b.to_multiset(), commutative_foldl(step),
    ensures a.fold_left(start, step) == b.fold_left(start, step),
{
    assert(a.reverse().reverse() =~= a && b.reverse().reverse() =~= b);
    a.reverse().lemma_reverse_fold_left(start, step);
    b.reverse().lemma_reverse_fold_left(start, step);
    a.lemma_reverse_to_multiset();
    b.lemma_reverse_to_multiset();
    lemma_fold_right_permutation(a.reverse(), b.reverse(), |x: A, sum: B| step(sum, x), start);
}

pub proof fn lemma_flatten_concat<A>(a: Seq<Seq<A>>, b: Seq<Seq<A>>)
    ensures (a + b).flatten() =~= a.flatten() + b.flatten(),
    decreases a.len(),
{
    if a.len() > 0 {
        assert((a + b).drop_first() =~= a.drop_first() + b);
        lemma_flatten_concat(a.drop_first(), b);
    }
}

pub proof fn lemma_flatten_alt_concat<A>(a: Seq<Seq<A>>, b: Seq<Seq<A>>)
    ensures (a + b).flatten_alt() == a.flatten_alt() + b.flatten_alt(),
{
    lemma_flatten_concat(a, b);
    a.lemma_flatten_and_flatten_alt_are_equivalent();
    b.lemma_flatten_and_flatten_alt_are_equivalent();
    (a + b).lemma_flatten_and_flatten_alt_are_equivalent();
}

impl<A> Seq<Seq<A>> {
    pub broadcast proof fn lemma_flatten_singleton(self)
        requires self.len() == 1,
        ensures #[trigger] self.flatten() == self[0],
    {
        reveal_with_fuel(Seq::flatten, 2);
    }

    pub proof fn lemma_flatten_one_element(self)
        ensures self.len() == 1 ==> self.flatten() == self.first(),
    {
        reveal_with_fuel(Seq::flatten, 2);
    }

    pub broadcast proof fn lemma_flatten_push(self, last: Seq<A>)
        ensures #[trigger] self.push(last).flatten() == self.flatten() + last,
    {
        assert(self.push(last) =~= self + seq![last]);
        lemma_flatten_concat(self, seq![last]);
        seq![last].lemma_flatten_singleton();
    }

    pub proof fn lemma_flatten_and_flatten_alt_are_equivalent(self)
        ensures self.flatten() == self.flatten_alt(),
        decreases self.len(),
    {
        if self.len() > 0 {
            assert(self =~= self.drop_last().push(self.last()));
            self.drop_last().lemma_flatten_push(self.last());
            self.drop_last().lemma_flatten_and_flatten_alt_are_equivalent();
        }
    }

    pub proof fn lemma_flatten_length_ge_single_element_length(self, i: int)
        requires 0 <= i < self.len(),
        ensures self[i].len() <= self.flatten_alt().len(),
        decreases self.len(),
    {
        if i < self.len() - 1 {
            self.drop_last().lemma_flatten_length_ge_single_element_length(i);
        }
    }

    pub proof fn lemma_flatten_length_le_mul(self, longest: int)
        requires forall|i: int| 0 <= i < self.len() ==> (#[trigger] self[i]).len() <= longest,
        ensures self.flatten_alt().len() <= self.len() * longest,
        decreases self.len(),
    {
        let len = self.len() as int;
        assert(len * longest == (len - 1) * longest + longest) by (nonlinear_arith);
        assert(len == 0 ==> len * longest == 0) by (nonlinear_arith);
        if len > 0 {
            self.drop_last().lemma_flatten_length_le_mul(longest);
        }
    }

    pub broadcast group group_seq_flatten {
        Seq::lemma_flatten_push,
        Seq::lemma_flatten_singleton,
    }
}
