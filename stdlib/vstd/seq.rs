//! Finite sequences. An index out of range gives one fixed value of which nothing is known.
pub(crate) mod tracked;

#[verifier::external_body]
#[verifier::ext_equal]
#[verifier::accept_recursive_types(A)]
#[verusc::methods_in(
    vstd::seq_lib::functions,
    vstd::seq_lib::conversions,
    vstd::seq_lib::multisets,
    vstd::seq_lib::order,
    vstd::seq::tracked,
    vstd::seq_lib::slicing,
    vstd::seq_lib::filtering,
    vstd::seq_lib::folding,
    vstd::seq_lib::counting,
)]
#[verusc::covariant]
pub tracked struct Seq<A>(A);

impl<A> Seq<A> {
    pub uninterp spec fn empty() -> Self;

    pub uninterp spec fn new(len: nat, element: spec_fn(int) -> A) -> Self;

    pub uninterp spec fn len(self) -> nat;

    pub uninterp spec fn index(self, i: int) -> A
        recommends 0 <= i < self.len();

    pub uninterp spec fn push(self, last: A) -> Self;

    /// Changes nothing where `i` is out of range.
    pub uninterp spec fn update(self, i: int, element: A) -> Self
        recommends 0 <= i < self.len();

    pub uninterp spec fn subrange(self, start: int, end: int) -> Self
        recommends 0 <= start <= end <= self.len();

    pub uninterp spec fn add(self, more: Self) -> Self;

    #[verifier::inline]
    pub open spec fn spec_index(self, i: int) -> A
        recommends 0 <= i < self.len(),
    {
        self.index(i)
    }

    #[verifier::inline]
    pub open spec fn spec_add(self, more: Self) -> Self { self.add(more) }

    #[verifier::inline]
    pub open spec fn take(self, count: int) -> Self { self.subrange(0, count) }

    #[verifier::inline]
    pub open spec fn skip(self, count: int) -> Self { self.subrange(count, self.len() as int) }

    pub open spec fn first(self) -> A
        recommends self.len() > 0,
    {
        self[0]
    }

    pub open spec fn last(self) -> A
        recommends self.len() > 0,
    {
        self[self.len() - 1]
    }

    pub open spec fn drop_first(self) -> Self
        recommends self.len() > 0,
    {
        self.skip(1)
    }

    pub open spec fn drop_last(self) -> Self
        recommends self.len() > 0,
    {
        self.take(self.len() - 1)
    }

    pub open spec fn contains(self, element: A) -> bool {
        exists|i: int| 0 <= i < self.len() && #[trigger] self[i] == element
    }

    pub broadcast proof fn add_empty_left(a: Self, b: Self)
        requires a.len() == 0,
        ensures #[trigger] (a + b) == b,
    {
        assert(a + b =~= b);
    }

    pub broadcast proof fn add_empty_right(a: Self, b: Self)
        requires b.len() == 0,
        ensures #[trigger] (a + b) == a,
    {
        assert(a + b =~= a);
    }

    pub broadcast proof fn push_distributes_over_add(a: Self, b: Self, last: A)
        ensures #[trigger] (a + b).push(last) == a + b.push(last),
    {
        assert((a + b).push(last) =~= a + b.push(last));
    }
}

// Lengths.

pub broadcast axiom fn lemma_seq_empty<A>()
    ensures #[trigger] Seq::<A>::empty().len() == 0;

pub broadcast axiom fn lemma_seq_new_len<A>(len: nat, element: spec_fn(int) -> A)
    ensures #[trigger] Seq::new(len, element).len() == len;

pub broadcast axiom fn lemma_seq_push_len<A>(s: Seq<A>, last: A)
    ensures #[trigger] s.push(last).len() == s.len() + 1;

pub broadcast axiom fn lemma_seq_update_len<A>(s: Seq<A>, i: int, element: A)
    ensures #[trigger] s.update(i, element).len() == s.len();

pub broadcast axiom fn lemma_seq_subrange_len<A>(s: Seq<A>, start: int, end: int)
    requires 0 <= start <= end <= s.len(),
    ensures #[trigger] s.subrange(start, end).len() == end - start;

pub broadcast axiom fn lemma_seq_add_len<A>(a: Seq<A>, b: Seq<A>)
    ensures #[trigger] (a + b).len() == a.len() + b.len();

// Elements.

pub broadcast axiom fn lemma_seq_new_index<A>(len: nat, element: spec_fn(int) -> A, i: int)
    requires 0 <= i < len,
    ensures #[trigger] Seq::new(len, element)[i] == element(i);

pub broadcast axiom fn lemma_seq_push_index_same<A>(s: Seq<A>, last: A, i: int)
    requires i == s.len(),
    ensures #[trigger] s.push(last)[i] == last;

pub broadcast axiom fn lemma_seq_push_index_different<A>(s: Seq<A>, last: A, i: int)
    requires i < s.len(),
    ensures #[trigger] s.push(last)[i] == s[i];

pub broadcast axiom fn lemma_seq_update_same<A>(s: Seq<A>, i: int, element: A)
    requires 0 <= i < s.len(),
    ensures #[trigger] s.update(i, element)[i] == element;

pub broadcast axiom fn lemma_seq_update_different<A>(s: Seq<A>, read: int, written: int, element: A)
    requires read != written,
    ensures #[trigger] s.update(written, element)[read] == s[read];

pub broadcast axiom fn lemma_seq_subrange_index<A>(s: Seq<A>, start: int, end: int, i: int)
    requires 0 <= start <= end <= s.len(), 0 <= i < end - start,
    ensures #[trigger] s.subrange(start, end)[i] == s[i + start];

pub broadcast axiom fn lemma_seq_add_index1<A>(a: Seq<A>, b: Seq<A>, i: int)
    requires i < a.len(),
    ensures #[trigger] (a + b)[i] == a[i];

pub broadcast axiom fn lemma_seq_add_index2<A>(a: Seq<A>, b: Seq<A>, i: int)
    requires a.len() <= i < a.len() + b.len(),
    ensures #[trigger] (a + b)[i] == b[i - a.len()];

pub broadcast proof fn lemma_seq_two_subranges_index<A>(
    s: Seq<A>,
    start: int,
    end: int,
    other_end: int,
    i: int,
)
    requires 0 <= start, 0 <= i, start + i < end <= s.len(), start + i < other_end <= s.len(),
    ensures #[trigger] s.subrange(start, end)[i] == (#[trigger] s.subrange(start, other_end))[i],
{
}

// Equality.

pub broadcast axiom fn lemma_seq_ext_equal<A>(a: Seq<A>, b: Seq<A>)
    ensures
        #[trigger] (a =~= b) == (a.len() == b.len()
            && forall|i: int| #![trigger a[i]] #![trigger b[i]] 0 <= i < a.len() ==> a[i] == b[i]);

pub broadcast axiom fn lemma_seq_ext_equal_deep<A>(a: Seq<A>, b: Seq<A>)
    ensures
        #[trigger] (a =~~= b) == (a.len() == b.len()
            && forall|i: int| #![trigger a[i]] #![trigger b[i]] 0 <= i < a.len() ==>
                a[i] =~~= b[i]);

// Heights, for recursion through a sequence.

pub broadcast axiom fn lemma_seq_index_decreases<A>(s: Seq<A>, i: int)
    requires 0 <= i < s.len(),
    ensures #[trigger] decreases_to!(s => s[i]);

pub broadcast axiom fn lemma_seq_subrange_decreases<A>(s: Seq<A>, start: int, end: int)
    requires 0 <= start <= end <= s.len(), end - start < s.len(),
    ensures #[trigger] decreases_to!(s => s.subrange(start, end));

pub axiom fn axiom_seq_len_decreases<A>(long: Seq<A>, short: Seq<A>)
    requires
        short.len() < long.len(),
        forall|i: int| 0 <= i < short.len() && #[trigger] vstd::pervasive::trigger(short[i]) ==>
            exists|j: int| 0 <= j < long.len() && #[trigger] long[j] == short[i],
    ensures decreases_to!(long => short);

#[verusc::default_broadcast]
pub broadcast group group_seq_lemmas {
    lemma_seq_empty,
    lemma_seq_new_len,
    lemma_seq_push_len,
    lemma_seq_update_len,
    lemma_seq_subrange_len,
    lemma_seq_add_len,
    lemma_seq_new_index,
    lemma_seq_push_index_same,
    lemma_seq_push_index_different,
    lemma_seq_update_same,
    lemma_seq_update_different,
    lemma_seq_subrange_index,
    lemma_seq_add_index1,
    lemma_seq_add_index2,
    #[cfg(dialect = "subrange_pairs")]
    lemma_seq_two_subranges_index,
    lemma_seq_ext_equal,
    lemma_seq_ext_equal_deep,
    lemma_seq_index_decreases,
    lemma_seq_subrange_decreases,
}

#[verusc::default_broadcast]
pub broadcast group group_seq_concatenation {
    Seq::add_empty_left,
    Seq::add_empty_right,
    Seq::push_distributes_over_add,
}

pub use vstd::seq_lib::eager::{
    group_seq_lemmas_expensive, lemma_seq_add_index1_alt, lemma_seq_add_index2_alt,
    lemma_seq_push_index_different_alt, lemma_seq_subrange_composition,
        lemma_seq_subrange_index_alt,
    lemma_seq_update_different_alt, lemma_seq_update_same_alt,
};

// Older names.
pub use self::{
    group_seq_lemmas as group_seq_axioms,
    lemma_seq_add_index1 as axiom_seq_add_index1,
    lemma_seq_add_index2 as axiom_seq_add_index2,
    lemma_seq_add_len as axiom_seq_add_len,
    lemma_seq_empty as axiom_seq_empty,
    lemma_seq_ext_equal as axiom_seq_ext_equal,
    lemma_seq_ext_equal_deep as axiom_seq_ext_equal_deep,
    lemma_seq_index_decreases as axiom_seq_index_decreases,
    lemma_seq_new_index as axiom_seq_new_index,
    lemma_seq_new_len as axiom_seq_new_len,
    lemma_seq_push_index_different as axiom_seq_push_index_different,
    lemma_seq_push_index_same as axiom_seq_push_index_same,
    lemma_seq_push_len as axiom_seq_push_len,
    lemma_seq_subrange_decreases as axiom_seq_subrange_decreases,
    lemma_seq_subrange_index as axiom_seq_subrange_index,
    lemma_seq_subrange_len as axiom_seq_subrange_len,
    lemma_seq_update_different as axiom_seq_update_different,
    lemma_seq_update_len as axiom_seq_update_len,
    lemma_seq_update_same as axiom_seq_update_same,
};
