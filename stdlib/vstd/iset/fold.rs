//! Combining the elements of a finite set, in no particular order.
use super::ISet;

pub open spec fn is_fun_commutative<A, B>(combine: spec_fn(B, A) -> B) -> bool {
    forall|x: A, y: A, start: B|
        #[trigger] combine(combine(start, y), x) == combine(combine(start, x), y)
}

impl<A> ISet<A> {
    #[verifier::opaque]
    pub open spec fn fold<B>(self, start: B, combine: spec_fn(B, A) -> B) -> B
        recommends self.finite(), is_fun_commutative(combine),
        decreases self.len(),
    {
        if self.finite() && self.len() > 0 {
            combine(self.remove(self.choose()).fold(start, combine), self.choose())
        } else {
            start
        }
    }
}

pub broadcast proof fn lemma_fold_empty<A, B>(start: B, combine: spec_fn(B, A) -> B)
    ensures #[trigger] ISet::empty().fold(start, combine) == start,
{
    reveal(ISet::fold);
}

pub broadcast proof fn lemma_fold_insert<A, B>(
    s: ISet<A>,
    start: B,
    combine: spec_fn(B, A) -> B,
    x: A,
)
    requires s.finite(), !s.contains(x), is_fun_commutative(combine),
    ensures #[trigger] s.insert(x).fold(start, combine) == combine(s.fold(start, combine), x),
    decreases s.len(),
{
    reveal(ISet::fold);
    let chosen = s.insert(x).choose();
    if chosen == x {
        assert(s.insert(x).remove(x) =~= s);
    } else {
        let rest = s.remove(chosen);
        assert(s.insert(x).remove(chosen) =~= rest.insert(x));
        lemma_fold_insert(rest, start, combine, x);
        lemma_fold_insert(rest, start, combine, chosen);
    }
}

pub proof fn lemma_finite_set_induct<A>(s: ISet<A>, holds: spec_fn(ISet<A>) -> bool)
    requires
        s.finite(),
        holds(ISet::empty()),
        forall|t: ISet<A>, x: A|
            t.finite() && !t.contains(x) && holds(t) ==> #[trigger] holds(t.insert(x)),
    ensures holds(s),
    decreases s.len(),
{
    if s.len() == 0 {
        assert(s =~= ISet::empty());
    } else {
        lemma_finite_set_induct(s.remove(s.choose()), holds);
        assert(holds(s.remove(s.choose()).insert(s.choose())));
    }
}
