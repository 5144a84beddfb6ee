//! Everyday facts about membership, `take` and `skip`, gathered in `group_seq_properties`.
use vstd::seq::Seq;

pub broadcast proof fn lemma_seq_contains<A>(s: Seq<A>, x: A)
    ensures #[trigger] s.contains(x) == exists|i: int| 0 <= i < s.len() && #[trigger] s[i] == x,
{
}

pub broadcast proof fn lemma_seq_empty_contains_nothing<A>(x: A)
    ensures !(#[trigger] Seq::empty().contains(x)),
{
}

pub broadcast proof fn lemma_seq_contains_after_push<A>(s: Seq<A>, last: A, x: A)
    ensures #[trigger] s.push(last).contains(x) == (s.contains(x) || x == last),
{
    assert(s.contains(x) ==> s.push(last)[s.index_of(x)] == x);
    assert(s.push(last)[s.len() as int] == last);
}

pub broadcast proof fn lemma_seq_concat_contains_all_elements<A>(a: Seq<A>, b: Seq<A>, x: A)
    ensures #[trigger] (a + b).contains(x) == (a.contains(x) || b.contains(x)),
{
    assert(a.contains(x) ==> (a + b)[a.index_of(x)] == x);
    assert(b.contains(x) ==> (a + b)[a.len() + b.index_of(x)] == x);
}

pub broadcast proof fn lemma_seq_subrange_elements<A>(s: Seq<A>, start: int, end: int, x: A)
    requires 0 <= start <= end <= s.len(),
    ensures
        #[trigger] s.subrange(start, end).contains(x) == exists|i: int| start <= i < end
            && #[trigger] s[i] == x,
{
    let i = choose|i: int| start <= i < end && #[trigger] s[i] == x;
    assert(start <= i < end ==> s.subrange(start, end)[i - start] == s[i]);
}

pub broadcast proof fn lemma_seq_take_contains<A>(s: Seq<A>, count: int, x: A)
    requires 0 <= count <= s.len(),
    ensures
        #[trigger] s.take(count).contains(x) == exists|i: int| 0 <= i < count
            && #[trigger] s[i] == x,
{
    lemma_seq_subrange_elements(s, 0, count, x);
}

pub broadcast proof fn lemma_seq_skip_contains<A>(s: Seq<A>, count: int, x: A)
    requires 0 <= count <= s.len(),
    ensures
        #[trigger] s.skip(count).contains(x) == exists|i: int| count <= i < s.len()
            && #[trigger] s[i] == x,
{
    lemma_seq_subrange_elements(s, count, s.len() as int, x);
}

// Lemmas that extensionality proves outright: `name(parameters) claim;`.
macro_rules! evident {
    ($($name:ident($($parameters:tt)*) $claim:expr;)*) => { $(
        pub broadcast proof fn $name<A>($($parameters)*)
            ensures $claim,
        {
        }
    )* };
}

evident! {
    lemma_seq_empty_equality(s: Seq<A>)
        #[trigger] s.len() == 0 ==> s =~= Seq::empty();
    lemma_seq_take_len(s: Seq<A>, count: int)
        0 <= count <= s.len() ==> #[trigger] s.take(count).len() == count;
    lemma_seq_skip_len(s: Seq<A>, count: int)
        0 <= count <= s.len() ==> #[trigger] s.skip(count).len() == s.len() - count;
    lemma_seq_take_index(s: Seq<A>, count: int, i: int)
        0 <= i < count <= s.len() ==> #[trigger] s.take(count)[i] == s[i];
    lemma_seq_skip_index(s: Seq<A>, count: int, i: int)
        0 <= count <= count + i < s.len() ==> #[trigger] s.skip(count)[i] == s[i + count];
    lemma_seq_skip_index2(s: Seq<A>, count: int, i: int)
        0 <= count <= i < s.len() ==> #[trigger] s[i] == (#[trigger] s.skip(count))[i - count];
    lemma_seq_take_nothing(s: Seq<A>, count: int)
        count == 0 ==> #[trigger] s.take(count) =~= Seq::empty();
    lemma_seq_skip_nothing(s: Seq<A>, count: int)
        count == 0 ==> #[trigger] s.skip(count) =~= s;
    lemma_seq_skip_of_skip(s: Seq<A>, first: int, then: int)
        0 <= first <= first + then <= s.len() ==>
            #[trigger] s.skip(first).skip(then) =~= s.skip(first + then);
    lemma_seq_skip_build_commut(s: Seq<A>, last: A, count: int)
        0 <= count <= s.len() ==> #[trigger] s.push(last).skip(count) =~= s.skip(count).push(last);
    lemma_seq_take_update_commut1(s: Seq<A>, i: int, x: A, count: int)
        0 <= i < count <= s.len() ==>
            #[trigger] s.update(i, x).take(count) =~= s.take(count).update(i, x);
    lemma_seq_take_update_commut2(s: Seq<A>, i: int, x: A, count: int)
        0 <= count <= i < s.len() ==> #[trigger] s.update(i, x).take(count) =~= s.take(count);
    lemma_seq_skip_update_commut2(s: Seq<A>, i: int, x: A, count: int)
        0 <= i < count <= s.len() ==> #[trigger] s.update(i, x).skip(count) =~= s.skip(count);
    lemma_update_is_remove_insert(s: Seq<A>, i: int, x: A)
        0 <= i < s.len() ==> #[trigger] s.update(i, x) =~= s.remove(i).insert(i, x);
}

pub broadcast proof fn lemma_seq_skip_update_commut1<A>(s: Seq<A>, i: int, x: A, count: int)
    ensures
        0 <= count <= i < s.len() ==>
            #[trigger] s.update(i, x).skip(count) =~= s.skip(count).update(i - count, x),
{
    if 0 <= count <= i < s.len() {
        assert_seqs_equal!(s.update(i, x).skip(count) == s.skip(count).update(i - count, x), j => {
            assert(j == i - count || s.update(i, x)[j + count] == s[j + count]);
            assert(s.update(i, x)[i] == s.skip(count).update(i - count, x)[i - count]);
        });
    }
}

pub broadcast proof fn lemma_seq_append_take_skip<A>(a: Seq<A>, b: Seq<A>, count: int)
    ensures
        #![trigger (a + b).skip(count)]
        #![trigger (a + b).take(count)]
        count == a.len() ==> (a + b).skip(count) =~= b && (a + b).take(count) =~= a,
{
}

pub proof fn lemma_append_last<A>(a: Seq<A>, b: Seq<A>)
    requires b.len() > 0,
    ensures (a + b).last() == b.last(),
{
}

pub proof fn lemma_concat_associative<A>(a: Seq<A>, b: Seq<A>, c: Seq<A>)
    ensures a + (b + c) =~= (a + b) + c,
{
}

pub proof fn lemma_no_dup_in_concat<A>(a: Seq<A>, b: Seq<A>)
    requires a.no_duplicates(), b.no_duplicates(), a.disjoint(b),
    ensures (a + b).no_duplicates(),
{
}

pub proof fn subrange_of_matching_take<A>(a: Seq<A>, b: Seq<A>, start: int, end: int, count: int)
    requires
        0 <= start <= end <= count,
        count <= a.len(),
        count <= b.len(),
        a.take(count) == b.take(count),
    ensures a.subrange(start, end) == b.subrange(start, end),
{
    assert(a.subrange(start, end) =~= a.take(count).subrange(start, end));
    assert(b.subrange(start, end) =~= b.take(count).subrange(start, end));
}

pub broadcast group group_seq_properties {
    lemma_seq_contains,
    lemma_seq_empty_contains_nothing,
    lemma_seq_contains_after_push,
    lemma_seq_concat_contains_all_elements,
    lemma_seq_subrange_elements,
    lemma_seq_take_contains,
    lemma_seq_skip_contains,
    lemma_seq_empty_equality,
    lemma_seq_take_len,
    lemma_seq_skip_len,
    lemma_seq_take_index,
    lemma_seq_skip_index,
    lemma_seq_skip_index2,
    lemma_seq_take_nothing,
    lemma_seq_skip_nothing,
    lemma_seq_skip_build_commut,
    lemma_seq_take_update_commut1,
    lemma_seq_take_update_commut2,
    lemma_seq_skip_update_commut1,
    lemma_seq_skip_update_commut2,
    lemma_seq_append_take_skip,
    super::counting::group_to_multiset_ensures,
}

/// The older way to get `group_seq_properties`, for one element type.
pub proof fn lemma_seq_properties<A>()
    ensures
        forall|s: Seq<A>| #[trigger] s.len() == 0 ==> s == Seq::<A>::empty(),
        forall|x: A| !(#[trigger] Seq::empty().contains(x)),
        forall|s: Seq<A>, last: A, x: A|
            #[trigger] s.push(last).contains(x) == (s.contains(x) || x == last),
        forall|a: Seq<A>, b: Seq<A>, x: A|
            #[trigger] (a + b).contains(x) == (a.contains(x) || b.contains(x)),
        forall|s: Seq<A>, start: int, end: int, x: A| 0 <= start <= end <= s.len() ==>
            #[trigger] s.subrange(start, end).contains(x) == exists|i: int| start <= i < end
                && #[trigger] s[i] == x,
        forall|s: Seq<A>, count: int| count == 0 ==> #[trigger] s.skip(count) == s,
        forall|s: Seq<A>, count: int| count == 0 ==> #[trigger] s.take(count) == Seq::<A>::empty(),
        forall|s: Seq<A>, first: int, then: int| 0 <= first <= first + then <= s.len() ==>
            #[trigger] s.skip(first).skip(then) == s.skip(first + then),
        forall|s: Seq<A>, last: A, count: int| 0 <= count <= s.len() ==>
            #[trigger] s.push(last).skip(count) == s.skip(count).push(last),
        forall|a: Seq<A>, b: Seq<A>, count: int|
            #![trigger (a + b).skip(count)] #![trigger (a + b).take(count)]
            count == a.len() ==> (a + b).skip(count) == b && (a + b).take(count) == a,
        forall|s: Seq<A>, i: int, x: A, count: int| 0 <= i < s.len() && 0 <= count <= s.len() ==>
            #[trigger] s.update(i, x).take(count) ==
                if i < count { s.take(count).update(i, x) } else { s.take(count) },
        forall|s: Seq<A>, i: int, x: A, count: int| 0 <= i < s.len() && 0 <= count <= s.len() ==>
            #[trigger] s.update(i, x).skip(count) ==
                if i < count { s.skip(count) } else { s.skip(count).update(i - count, x) },
        forall|s: Seq<A>, last: A|
            #[trigger] s.push(last).to_multiset() == s.to_multiset().insert(last),
        forall|s: Seq<A>| #[trigger] s.to_multiset().len() == s.len(),
        forall|s: Seq<A>, x: A| (#[trigger] s.to_multiset().count(x) > 0) == s.contains(x),
{
    broadcast use group_seq_properties, lemma_seq_skip_of_skip;
}
