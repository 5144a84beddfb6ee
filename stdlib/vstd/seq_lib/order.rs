//! Sorting, and the extreme elements of a sequence.
use super::counting::{group_to_multiset_ensures, to_multiset_contains, to_multiset_len,
    to_multiset_remove};
use vstd::relations::{reflexive, sorted_by, total_ordering};
use vstd::seq::Seq;

impl<A> Seq<A> {
    pub open spec fn max_via(self, at_most: spec_fn(A, A) -> bool) -> A
        recommends self.len() > 0,
        decreases self.len(),
    {
        if self.len() > 1 && at_most(self[0], self.skip(1).max_via(at_most)) {
            self.skip(1).max_via(at_most)
        } else {
            self[0]
        }
    }

    pub open spec fn min_via(self, at_most: spec_fn(A, A) -> bool) -> A
        recommends self.len() > 0,
        decreases self.len(),
    {
        if self.len() > 1 && at_most(self.skip(1).min_via(at_most), self[0]) {
            self.skip(1).min_via(at_most)
        } else {
            self[0]
        }
    }

    // Where `x` belongs in a sorted sequence: after the last element that is at most it.
    spec fn place(self, x: A, at_most: spec_fn(A, A) -> bool) -> int
        decreases self.len(),
    {
        if self.len() == 0 || at_most(self.last(), x) {
            self.len() as int
        } else {
            self.drop_last().place(x, at_most)
        }
    }

    pub closed spec fn sort_by(self, at_most: spec_fn(A, A) -> bool) -> Self
        recommends total_ordering(at_most),
        decreases self.len(),
    {
        if self.len() == 0 {
            self
        } else {
            let front = self.drop_last().sort_by(at_most);
            front.insert(front.place(self.last(), at_most), self.last())
        }
    }

    proof fn place_ensures(self, x: A, at_most: spec_fn(A, A) -> bool)
        requires total_ordering(at_most), sorted_by(self, at_most),
        ensures
            0 <= self.place(x, at_most) <= self.len(),
            forall|i: int| 0 <= i < self.len() ==>
                if i < self.place(x, at_most) {
                    at_most(#[trigger] self[i], x)
                } else {
                    at_most(x, self[i])
                },
        decreases self.len(),
    {
        if self.len() > 0 {
            let front = self.drop_last();
            assert(forall|i: int| 0 <= i < front.len() ==>
                #[trigger] self[i] == front[i] && at_most(self[i], self.last()));
            assert(at_most(self.last(), x) || at_most(x, self.last()));
            front.place_ensures(x, at_most);
        }
    }

    pub proof fn lemma_sort_by_ensures(self, at_most: spec_fn(A, A) -> bool)
        requires total_ordering(at_most),
        ensures
            sorted_by(self.sort_by(at_most), at_most),
            self.sort_by(at_most).to_multiset() == self.to_multiset(),
            forall|x: A| #[trigger] self.sort_by(at_most).contains(x) == self.contains(x),
        decreases self.len(),
    {
        broadcast use group_to_multiset_ensures;
        if self.len() > 0 {
            self.drop_last().lemma_sort_by_ensures(at_most);
            self.drop_last().sort_by(at_most).place_ensures(self.last(), at_most);
            self.unfold_to_multiset();
        }
        assert forall|x: A| #[trigger] self.sort_by(at_most).contains(x) == self.contains(x) by {
            assert(self.sort_by(at_most).to_multiset().count(x) == self.to_multiset().count(x));
        }
    }
}

proof fn first_is_least<A>(a: Seq<A>, b: Seq<A>, at_most: spec_fn(A, A) -> bool)
    requires
        reflexive(at_most),
        sorted_by(a, at_most),
        a.to_multiset() == b.to_multiset(),
        b.len() > 0,
    ensures at_most(a[0], b[0]),
{
    to_multiset_contains(a, b[0]);
    to_multiset_contains(b, b[0]);
    assert(at_most(a[0], a[a.index_of(b[0])]));
}

proof fn split_first<A>(s: Seq<A>, at_most: spec_fn(A, A) -> bool)
    requires s.len() > 0, sorted_by(s, at_most),
    ensures
        s =~= seq![s[0]] + s.remove(0),
        sorted_by(s.remove(0), at_most),
        s.remove(0).len() < s.len(),
        s.remove(0).to_multiset() == s.to_multiset().remove(s[0]),
{
    to_multiset_remove(s, 0);
}

pub proof fn lemma_sorted_unique<A>(a: Seq<A>, b: Seq<A>, at_most: spec_fn(A, A) -> bool)
    requires
        total_ordering(at_most),
        sorted_by(a, at_most),
        sorted_by(b, at_most),
        a.to_multiset() == b.to_multiset(),
    ensures a =~= b,
    decreases a.len(),
{
    hide(sorted_by);
    hide(Seq::remove);
    to_multiset_len(a);
    to_multiset_len(b);
    if a.len() > 0 {
        assert(at_most(a[0], b[0]) && at_most(b[0], a[0])) by {
            first_is_least(a, b, at_most);
            first_is_least(b, a, at_most);
        }
        split_first(a, at_most);
        split_first(b, at_most);
        lemma_sorted_unique(a.remove(0), b.remove(0), at_most);
    }
}

impl Seq<int> {
    pub open spec fn sort(self) -> Self { self.sort_by(|a: int, b: int| a <= b) }

    pub proof fn lemma_sort_ensures(self)
        ensures
            sorted_by(self.sort(), |a: int, b: int| a <= b),
            self.sort().to_multiset() == self.to_multiset(),
    {
        self.lemma_sort_by_ensures(|a: int, b: int| a <= b);
    }
}

// The largest or smallest integer, where `within` says that one is no further out than another.
macro_rules! extreme {
    ($extreme:ident $ensures:ident $of_part:ident $of_concat:ident $within:tt) => {
        impl Seq<int> {
            pub open spec fn $extreme(self) -> int
                recommends self.len() > 0,
                decreases self.len(),
            {
                if self.len() == 0 {
                    0
                } else if self.len() == 1 || self.drop_first().$extreme() $within self[0] {
                    self[0]
                } else {
                    self.drop_first().$extreme()
                }
            }

            pub proof fn $ensures(self)
                ensures
                    self.len() > 0 ==> self.contains(self.$extreme()),
                    forall|i: int|
                        0 <= i < self.len() ==> #[trigger] self[i] $within self.$extreme(),
                    forall|x: int| #[trigger] self.contains(x) ==> x $within self.$extreme(),
                decreases self.len(),
            {
                if self.len() > 1 {
                    self.drop_first().$ensures();
                    assert(forall|i: int| 0 < i < self.len() ==>
                        #[trigger] self[i] == self.drop_first()[i - 1]);
                }
            }

            pub proof fn $of_part(self, start: int, end: int)
                requires 0 <= start < end <= self.len(),
                ensures self.subrange(start, end).$extreme() $within self.$extreme(),
            {
                self.$ensures();
                self.subrange(start, end).$ensures();
            }
        }

        pub proof fn $of_concat(a: Seq<int>, b: Seq<int>)
            requires a.len() > 0, b.len() > 0,
            ensures
                a.$extreme() $within (a + b).$extreme(),
                b.$extreme() $within (a + b).$extreme(),
                forall|x: int| #[trigger] (a + b).contains(x) ==> x $within (a + b).$extreme(),
        {
            broadcast use super::properties::lemma_seq_concat_contains_all_elements;
            a.$ensures();
            b.$ensures();
            (a + b).$ensures();
            assert((a + b).contains(a.$extreme()) && (a + b).contains(b.$extreme()));
        }
    };
}

extreme!(max max_ensures lemma_subrange_max lemma_max_of_concat <=);
extreme!(min min_ensures lemma_subrange_min lemma_min_of_concat >=);
