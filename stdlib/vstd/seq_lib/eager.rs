//! The axioms of `Seq` again, with triggers that fire from the source instead of the result.
use vstd::seq::Seq;

pub broadcast proof fn lemma_seq_push_index_different_alt<A>(s: Seq<A>, last: A, i: int)
    requires i < s.len(),
    ensures #![trigger s.push(last), s[i]] s.push(last)[i] == s[i],
{
}

pub broadcast proof fn lemma_seq_update_same_alt<A>(s: Seq<A>, i: int, element: A)
    requires 0 <= i < s.len(),
    ensures #![trigger s.update(i, element), s[i]] s.update(i, element)[i] == element,
{
}

pub broadcast proof fn lemma_seq_update_different_alt<A>(
    s: Seq<A>,
    read: int,
    written: int,
    element: A,
)
    requires read != written,
    ensures
        #![trigger s.update(written, element), s[read]] s.update(written, element)[read] == s[read],
{
}

pub broadcast proof fn lemma_seq_subrange_index_alt<A>(s: Seq<A>, start: int, end: int, i: int)
    requires 0 <= start <= i < end <= s.len(),
    ensures #![trigger s.subrange(start, end), s[i]] s.subrange(start, end)[i - start] == s[i],
{
}

pub broadcast proof fn lemma_seq_add_index1_alt<A>(a: Seq<A>, b: Seq<A>, i: int)
    requires 0 <= i < a.len(),
    ensures #![trigger a + b, a[i]] (a + b)[i] == a[i],
{
}

pub broadcast proof fn lemma_seq_add_index2_alt<A>(a: Seq<A>, b: Seq<A>, i: int)
    requires 0 <= i < b.len(),
    ensures #![trigger a + b, b[i]] (a + b)[i + a.len()] == b[i],
{
}

pub broadcast proof fn lemma_seq_subrange_composition<A>(
    s: Seq<A>,
    start: int,
    end: int,
    from: int,
    to: int,
)
    requires 0 <= start <= end <= s.len(), 0 <= from <= to <= end - start,
    ensures
        #[trigger] s.subrange(start, end).subrange(from, to) =~=
            s.subrange(start + from, start + to),
{
}

pub broadcast group group_seq_lemmas_expensive {
    lemma_seq_add_index1_alt,
    lemma_seq_add_index2_alt,
    lemma_seq_push_index_different_alt,
    lemma_seq_subrange_index_alt,
    lemma_seq_update_different_alt,
    lemma_seq_update_same_alt,
}
