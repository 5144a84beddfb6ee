//! Lemmas about multisets that are not in scope by default.
use vstd::math::{clip, min};
use vstd::multiset::Multiset;

impl<V> Multiset<V> {
    pub open spec fn is_empty(self) -> bool { self.len() == 0 }

    pub open spec fn is_singleton(self) -> bool {
        &&& self.len() > 0
        &&& forall|x: V| #![trigger self.contains(x)] #![trigger self.count(x)]
            self.contains(x) ==> self.count(x) == 1
        &&& forall|x: V, y: V| #[trigger] self.contains(x) && #[trigger] self.contains(y) ==> x == y
    }

    pub proof fn lemma_is_singleton_contains_elem_equal_singleton(self, x: V)
        requires self.is_singleton(), self.contains(x),
        ensures self =~= Self::singleton(x),
    {
        assert(forall|y: V| #[trigger] self.count(y) > 0 ==> self.contains(y));
    }

    pub proof fn lemma_singleton_size(self)
        requires self.is_singleton(),
        ensures self.len() == 1,
    {
        self.lemma_is_singleton_contains_elem_equal_singleton(self.choose());
    }

    pub proof fn lemma_is_singleton(m: Self)
        ensures m.is_singleton() == (m.len() == 1),
    {
        if m.is_singleton() {
            m.lemma_singleton_size();
        } else if m.len() == 1 {
            lemma_multiset_empty_len(m.remove(m.choose()));
            assert(forall|x: V| #[trigger] m.count(x) <=
                m.remove(m.choose()).count(x) + Self::singleton(m.choose()).count(x));
        }
    }
}

pub broadcast proof fn lemma_multiset_empty_len<V>(m: Multiset<V>)
    ensures
        (#[trigger] m.len() == 0) == (m =~= Multiset::empty()),
        m.len() > 0 ==> exists|x: V| #[trigger] m.count(x) > 0,
{
    assert(m.len() > 0 ==> m.count(m.choose()) > 0);
}

pub broadcast proof fn lemma_insert_len<V>(m: Multiset<V>, added: V)
    ensures #[trigger] m.insert(added).len() == m.len() + 1,
{
}

pub broadcast proof fn lemma_insert_increases_count_by_1<V>(m: Multiset<V>, added: V)
    ensures #[trigger] m.insert(added).count(added) == m.count(added) + 1,
{
}

pub broadcast proof fn lemma_insert_other_elements_unchanged<V>(m: Multiset<V>, added: V, x: V)
    ensures added != x ==> #[trigger] m.insert(added).count(x) == m.count(x),
{
}

pub broadcast proof fn lemma_insert_containment<V>(m: Multiset<V>, added: V, x: V)
    ensures (#[trigger] m.insert(added).count(x) > 0) == (x == added || m.count(x) > 0),
{
}

pub broadcast proof fn lemma_insert_non_decreasing<V>(m: Multiset<V>, added: V, x: V)
    ensures m.count(x) > 0 ==> #[trigger] m.insert(added).count(x) > 0,
{
}

pub broadcast proof fn lemma_update_same<V>(m: Multiset<V>, x: V, count: nat)
    ensures #[trigger] m.update(x, count).count(x) == count,
{
}

pub broadcast proof fn lemma_update_different<V>(m: Multiset<V>, changed: V, count: nat, x: V)
    requires changed != x,
    ensures #[trigger] m.update(changed, count).count(x) == m.count(x),
{
}

pub broadcast proof fn lemma_intersection_count<V>(a: Multiset<V>, b: Multiset<V>, x: V)
    ensures #[trigger] a.intersection_with(b).count(x) == min(a.count(x) as int, b.count(x) as int),
{
}

pub broadcast proof fn lemma_difference_count<V>(a: Multiset<V>, b: Multiset<V>, x: V)
    ensures #[trigger] a.difference_with(b).count(x) == clip(a.count(x) - b.count(x)),
{
}

pub broadcast proof fn lemma_difference_bottoms_out<V>(a: Multiset<V>, b: Multiset<V>, x: V)
    ensures
        #[trigger] a.count(x) <= #[trigger] b.count(x) ==>
            (#[trigger] a.difference_with(b)).count(x) == 0,
{
}

pub broadcast proof fn lemma_left_pseudo_idempotence<V>(a: Multiset<V>, b: Multiset<V>)
    ensures #[trigger] a.intersection_with(b).intersection_with(b) =~= a.intersection_with(b),
{
}

pub broadcast proof fn lemma_right_pseudo_idempotence<V>(a: Multiset<V>, b: Multiset<V>)
    ensures #[trigger] a.intersection_with(a.intersection_with(b)) =~= a.intersection_with(b),
{
}

pub broadcast group group_multiset_properties {
    lemma_multiset_empty_len,
    lemma_insert_len,
    lemma_insert_increases_count_by_1,
    lemma_insert_other_elements_unchanged,
    lemma_insert_containment,
    lemma_insert_non_decreasing,
    lemma_update_same,
    lemma_update_different,
    lemma_intersection_count,
    lemma_difference_count,
    lemma_difference_bottoms_out,
    lemma_left_pseudo_idempotence,
    lemma_right_pseudo_idempotence,
}

/// The older way to get `group_multiset_properties`, for one element type. What it leaves out
/// follows from the default facts.
pub proof fn lemma_multiset_properties<V>()
    ensures
        forall|m: Multiset<V>| (#[trigger] m.len() == 0) == (m == Multiset::<V>::empty()),
        forall|m: Multiset<V>| #[trigger] m.len() > 0 ==> exists|x: V| #[trigger] m.count(x) > 0,
        forall|a: Multiset<V>, b: Multiset<V>|
            #[trigger] a.intersection_with(b).intersection_with(b) == a.intersection_with(b),
        forall|a: Multiset<V>, b: Multiset<V>|
            #[trigger] a.intersection_with(a.intersection_with(b)) == a.intersection_with(b),
        forall|a: Multiset<V>, b: Multiset<V>, x: V| #[trigger] a.count(x) <= #[trigger] b.count(x)
            ==> (#[trigger] a.difference_with(b)).count(x) == 0,
{
    broadcast use group_multiset_properties;
}

pub broadcast proof fn axiom_multiset_always_finite<V>(m: Multiset<V>)
    ensures #[trigger] m.dom().finite(),
{
}
