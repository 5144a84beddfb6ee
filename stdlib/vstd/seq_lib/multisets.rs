//! A sequence's elements as a multiset.
use vstd::multiset::Multiset;
use vstd::seq::Seq;

impl<A> Seq<A> {
    pub closed spec fn to_multiset(self) -> Multiset<A>
        decreases self.len(),
    {
        if self.len() > 0 {
            self.drop_last().to_multiset().insert(self.last())
        } else {
            Multiset::empty()
        }
    }

    pub(crate) proof fn unfold_to_multiset(self)
        ensures
            self.to_multiset() ==
                if self.len() > 0 {
                    self.drop_last().to_multiset().insert(self.last())
                } else {
                    Multiset::empty()
                },
    {
    }
}
