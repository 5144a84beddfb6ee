//! Lemmas about the finite `Set`.
use vstd::set::finite::Set;

set_size_lemmas!(Set);
set_algebra_lemmas!(Set);
set_order_lemmas!(Set);

pub open spec fn set_int_range(low: int, high: int) -> Set<int> { Set::range(low, high) }

pub proof fn lemma_int_range(low: int, high: int)
    requires low <= high,
    ensures
        set_int_range(low, high).len() == high - low,
        forall|i: int| #[trigger] set_int_range(low, high).contains(i) == (low <= i < high),
{
}

impl<A> Set<A> {
    pub broadcast proof fn lemma_to_seq_to_set_id(self)
        ensures #[trigger] self.to_seq().to_set() =~= self,
    {
        self.to_seq_contains();
    }
}
