//! Lemmas about the set and the multiset of a sequence's elements.
use super::properties::{lemma_seq_concat_contains_all_elements, lemma_seq_contains_after_push};
use vstd::multiset::Multiset;
use vstd::seq::Seq;
use vstd::set::Set;

pub broadcast proof fn to_multiset_build<A>(s: Seq<A>, last: A)
    ensures #[trigger] s.push(last).to_multiset() == s.to_multiset().insert(last),
{
    assert(s.push(last).drop_last() =~= s);
    s.push(last).unfold_to_multiset();
}

pub broadcast proof fn to_multiset_len<A>(s: Seq<A>)
    ensures #[trigger] s.to_multiset().len() == s.len(),
    decreases s.len(),
{
    s.unfold_to_multiset();
    if s.len() > 0 {
        to_multiset_len(s.drop_last());
    }
}

pub broadcast proof fn to_multiset_contains<A>(s: Seq<A>, x: A)
    ensures (#[trigger] s.to_multiset().count(x) > 0) == s.contains(x),
    decreases s.len(),
{
    s.unfold_to_multiset();
    if s.len() > 0 {
        assert(s =~= s.drop_last().push(s.last()));
        lemma_seq_contains_after_push(s.drop_last(), s.last(), x);
        to_multiset_contains(s.drop_last(), x);
    }
}

pub broadcast proof fn lemma_multiset_commutative<A>(a: Seq<A>, b: Seq<A>)
    ensures #[trigger] (a + b).to_multiset() =~= a.to_multiset().add(b.to_multiset()),
    decreases b.len(),
{
    b.unfold_to_multiset();
    if b.len() > 0 {
        assert((a + b).drop_last() =~= a + b.drop_last());
        (a + b).unfold_to_multiset();
        lemma_multiset_commutative(a, b.drop_last());
    }
}

pub broadcast proof fn lemma_seq_union_to_multiset_commutative<A>(a: Seq<A>, b: Seq<A>)
    ensures #[trigger] (a + b).to_multiset() =~= (b + a).to_multiset(),
{
    lemma_multiset_commutative(a, b);
    lemma_multiset_commutative(b, a);
}

pub broadcast proof fn to_multiset_insert<A>(s: Seq<A>, i: int, x: A)
    requires 0 <= i <= s.len(),
    ensures #[trigger] s.insert(i, x).to_multiset() =~= s.to_multiset().insert(x),
{
    assert(s =~= s.take(i) + s.skip(i));
    lemma_multiset_commutative(s.take(i), s.skip(i));
    lemma_multiset_commutative(s.take(i).push(x), s.skip(i));
    to_multiset_build(s.take(i), x);
}

pub broadcast proof fn to_multiset_remove<A>(s: Seq<A>, i: int)
    requires 0 <= i < s.len(),
    ensures #[trigger] s.remove(i).to_multiset() =~= s.to_multiset().remove(s[i]),
{
    assert(s =~= s.remove(i).insert(i, s[i]));
    to_multiset_insert(s.remove(i), i, s[i]);
}

pub broadcast proof fn to_multiset_update<A>(s: Seq<A>, i: int, x: A)
    requires 0 <= i < s.len(),
    ensures #[trigger] s.update(i, x).to_multiset() =~= s.to_multiset().insert(x).remove(s[i]),
{
    assert(s.update(i, x) =~= s.insert(i, x).remove(i + 1));
    to_multiset_insert(s, i, x);
    to_multiset_remove(s.insert(i, x), i + 1);
}

pub broadcast group group_to_multiset_ensures {
    to_multiset_len,
    to_multiset_contains,
    to_multiset_build,
    to_multiset_insert,
    to_multiset_remove,
    to_multiset_update,
}

pub proof fn seq_to_set_distributes_over_add<A>(a: Seq<A>, b: Seq<A>)
    ensures (a + b).to_set() =~= a.to_set() + b.to_set(),
{
    broadcast use lemma_seq_concat_contains_all_elements;
}

impl<A> Seq<A> {
    pub broadcast proof fn to_multiset_ensures(self)
        ensures
            #[trigger] self.to_multiset().len() == self.len(),
            forall|x: A| (#[trigger] self.to_multiset().count(x) > 0) == self.contains(x),
            forall|last: A|
                #[trigger] self.push(last).to_multiset() == self.to_multiset().insert(last),
            forall|i: int| 0 <= i < self.len() ==>
                #[trigger] self.remove(i).to_multiset() == self.to_multiset().remove(self[i]),
    {
        broadcast use group_to_multiset_ensures;
    }

    pub proof fn lemma_reverse_to_multiset(self)
        ensures self.reverse().to_multiset() =~= self.to_multiset(),
        decreases self.len(),
    {
        self.unfold_to_multiset();
        if self.len() > 0 {
            assert(self.reverse() =~= self.drop_last().reverse().insert(0, self.last()));
            to_multiset_insert(self.drop_last().reverse(), 0, self.last());
            self.drop_last().lemma_reverse_to_multiset();
        } else {
            assert(self.reverse() =~= self);
        }
    }

    // What is new in a sequence, compared with the same without its last element.
    proof fn last_step(self)
        requires self.len() > 0,
        ensures
            self.to_set() == self.drop_last().to_set().insert(self.last()),
            self.to_multiset() == self.drop_last().to_multiset().insert(self.last()),
            self.no_duplicates() ==
                (self.drop_last().no_duplicates() && !self.drop_last().contains(self.last())),
    {
        assert(self =~= self.drop_last().push(self.last()));
        self.drop_last().lemma_push_to_set_commute(self.last());
        self.unfold_to_multiset();
    }

    pub proof fn lemma_multiset_has_no_duplicates(self)
        requires self.no_duplicates(),
        ensures
            forall|x: A| #![trigger self.to_multiset().contains(x)]
                #![trigger self.to_multiset().count(x)]
                self.to_multiset().contains(x) ==> self.to_multiset().count(x) == 1,
        decreases self.len(),
    {
        self.unfold_to_multiset();
        if self.len() > 0 {
            self.last_step();
            to_multiset_contains(self.drop_last(), self.last());
            self.drop_last().lemma_multiset_has_no_duplicates();
        }
    }

    pub proof fn lemma_multiset_has_no_duplicates_conv(self)
        requires
            forall|x: A| #![trigger self.to_multiset().contains(x)]
                #![trigger self.to_multiset().count(x)]
                self.to_multiset().contains(x) ==> self.to_multiset().count(x) == 1,
        ensures self.no_duplicates(),
        decreases self.len(),
    {
        if self.len() > 0 {
            let front = self.drop_last();
            self.last_step();
            assert(forall|x: A| #[trigger] front.to_multiset().count(x) <=
                self.to_multiset().count(x));
            to_multiset_contains(front, self.last());
            front.lemma_multiset_has_no_duplicates_conv();
        }
    }

    pub broadcast proof fn lemma_push_to_set_commute(self, last: A)
        ensures #[trigger] self.push(last).to_set() =~= self.to_set().insert(last),
    {
        broadcast use lemma_seq_contains_after_push;
    }

    pub broadcast proof fn lemma_to_set_insert_commutes(s: Self, last: A)
        ensures #[trigger] (s + seq![last]).to_set() == s.to_set().insert(last),
    {
        assert(s + seq![last] =~= s.push(last));
        s.lemma_push_to_set_commute(last);
    }

    pub broadcast proof fn lemma_to_iset_insert_commutes(s: Self, last: A)
        ensures #[trigger] (s + seq![last]).to_iset() =~= s.to_iset().insert(last),
    {
        assert(s + seq![last] =~= s.push(last));
        s.lemma_push_to_set_commute(last);
    }

    pub broadcast proof fn lemma_to_set_map_commutes<B>(self, f: spec_fn(A) -> B)
        ensures #[trigger] self.to_set().map(f) =~= self.map_values(f).to_set(),
    {
        assert(forall|i: int| 0 <= i < self.len() ==>
            self.map_values(f)[i] == f(#[trigger] self[i]));
    }

    pub broadcast proof fn lemma_to_iset_map_commutes<B>(self, f: spec_fn(A) -> B)
        ensures #[trigger] self.to_iset().map(f) =~= self.map_values(f).to_iset(),
    {
        self.lemma_to_set_map_commutes(f);
    }

    pub proof fn lemma_cardinality_of_set(self)
        ensures
            self.to_set().len() <= self.len(),
            (self.to_set().len() == self.len()) == self.no_duplicates(),
        decreases self.len(),
    {
        if self.len() > 0 {
            self.last_step();
            self.drop_last().lemma_cardinality_of_set();
        } else {
            assert(self.to_set() =~= Set::empty());
        }
    }

    pub proof fn lemma_cardinality_of_empty_set_is_0(self)
        ensures (self.to_set().len() == 0) == (self.len() == 0),
    {
        self.lemma_cardinality_of_set();
        assert(self.len() > 0 ==> self.to_set().contains(self[0]));
    }

    pub proof fn unique_seq_to_set(self)
        requires self.no_duplicates(),
        ensures self.to_set().len() == self.len(),
    {
        self.lemma_cardinality_of_set();
    }

    pub proof fn lemma_no_dup_set_cardinality(self)
        requires self.to_set().len() == self.len(),
        ensures self.no_duplicates(),
    {
        self.lemma_cardinality_of_set();
    }
}
