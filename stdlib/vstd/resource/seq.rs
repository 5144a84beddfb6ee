//! A ghost sequence, whose ranges have separate owners. Its positions start at an offset.
use super::imap::{GhostIMapAuth, GhostISubmap};
use super::Loc;
use vstd::modes::tracked_swap;
use vstd::prelude::*;

pub open spec fn seq_to_map<V>(values: Seq<V>, offset: int) -> IMap<int, V> {
    IMap::new(|at: int| 0 <= at - offset < values.len(), |at: int| values[at - offset])
}

macro_rules! range_of {
    ($Name:ident, $Map:ident) => {
        pub tracked struct $Name<V> {
            ghost offset: nat,
            ghost values: Seq<V>,
            tracked map: $Map<int, V>,
        }

        impl<V> $Name<V> {
            #[verifier::type_invariant]
            spec fn is_its_map(self) -> bool { self.map@ =~= seq_to_map(self.values, self.offset as int) }

            pub closed spec fn id(self) -> Loc { self.map.id() }

            pub closed spec fn off(self) -> nat { self.offset }

            pub closed spec fn view(self) -> Seq<V> { self.values }

            pub open spec fn len(self) -> nat { self@.len() }

            pub open spec fn spec_index(self, i: int) -> V
                recommends 0 <= i < self@.len(),
            {
                self@[i]
            }

            /// By positions, and not by indices into the view.
            pub open spec fn subrange_abs(self, start: int, end: int) -> Seq<V>
                recommends self.off() <= start <= end <= self.off() + self.len(),
            {
                self@.subrange(start - self.off(), end - self.off())
            }

            pub proof fn dummy() -> (tracked any: Self) {
                let tracked (auth, part) = GhostIMapAuth::<int, V>::new(IMap::empty());
                $Name { offset: 0, values: Seq::empty(), map: range_of!(@pick $Map auth part) }
            }

            proof fn take_map(tracked &mut self) -> (tracked map: $Map<int, V>)
                ensures map.id() == old(self).id(), map@ == seq_to_map(old(self)@, old(self).off() as int),
            {
                let tracked mut taken = Self::dummy();
                tracked_swap(self, &mut taken);
                use_type_invariant(&taken);
                taken.map
            }

            proof fn put_map(tracked &mut self, tracked map: $Map<int, V>, offset: nat, values: Seq<V>)
                requires map@ =~= seq_to_map(values, offset as int),
                ensures final(self).id() == map.id(), final(self).off() == offset, final(self)@ == values,
            {
                let tracked mut whole = $Name { offset, values, map };
                tracked_swap(self, &mut whole);
            }
        }
    };
    (@pick GhostIMapAuth $auth:ident $part:ident) => { $auth };
    (@pick GhostISubmap $auth:ident $part:ident) => { $part };
}

range_of!(GhostSeqAuth, GhostIMapAuth);
range_of!(GhostSubseq, GhostISubmap);

pub open spec fn lies_in<V>(part: GhostSubseq<V>, whole: GhostSeqAuth<V>) -> bool {
    part.len() > 0 ==> {
        &&& whole.off() <= part.off() && part.off() + part.len() <= whole.off() + whole.len()
        &&& part@ =~= whole.subrange_abs(part.off() as int, (part.off() + part.len()) as int)
    }
}

impl<V> GhostSeqAuth<V> {
    pub proof fn new(values: Seq<V>, offset: nat) -> (tracked made: (Self, GhostSubseq<V>))
        ensures
            made.0.id() == made.1.id(),
            made.0.off() == offset && made.0@ == values,
            made.1.off() == offset && made.1@ == values,
    {
        let tracked (auth, part) = GhostIMapAuth::new(seq_to_map(values, offset as int));
        (GhostSeqAuth { offset, values, map: auth }, GhostSubseq { offset, values, map: part })
    }

    pub proof fn agree(tracked &self, tracked part: &GhostSubseq<V>)
        requires part.id() == self.id(),
        ensures lies_in(*part, *self),
    {
        part.agree(self);
    }

    pub proof fn update_subrange_with(tracked &mut self, tracked part: &mut GhostSubseq<V>, at: int, values: Seq<V>)
        requires old(part).id() == old(self).id(), 0 <= at - old(part).off() <= old(part).len() - values.len(),
        ensures
            final(self).id() == old(self).id() && final(self).off() == old(self).off(),
            final(part).id() == old(part).id() && final(part).off() == old(part).off(),
            final(self)@ =~= old(self)@.update_subrange_with(at - old(self).off(), values),
            final(part)@ =~= old(part)@.update_subrange_with(at - old(part).off(), values),
    {
        part.agree(self);
        part.update(self, part@.update_subrange_with(at - part.off(), values));
    }
}

impl<V> GhostSubseq<V> {
    pub proof fn new(offset: nat, length: nat, tracked map: GhostISubmap<int, V>) -> (tracked part: Self)
        requires map.dom() == ISet::new(|at: int| offset <= at < offset + length),
        ensures part.id() == map.id(), part.off() == offset, part@ == Seq::new(length, |i: int| map[offset + i]),
    {
        GhostSubseq { offset, values: Seq::new(length, |i: int| map[offset + i]), map }
    }

    pub proof fn agree_map(tracked &self, tracked auth: &GhostIMapAuth<int, V>)
        requires auth.id() == self.id(),
        ensures
            forall|i: int| #![trigger auth@.contains_key(self.off() + i)] #![trigger self@[i]]
                0 <= i < self.len() ==> auth@.contains_pair(self.off() + i, self@[i]),
    {
        use_type_invariant(self);
        self.map.agree(auth);
        assert forall|i: int| 0 <= i < self.len() implies auth@.contains_pair(self.off() + i, #[trigger] self@[i]) by {
            assert(self.map@.contains_pair(self.off() + i, self@[i]));
        }
    }

    pub proof fn agree(tracked &self, tracked auth: &GhostSeqAuth<V>)
        requires auth.id() == self.id(),
        ensures lies_in(*self, *auth),
    {
        use_type_invariant(auth);
        self.agree_map(&auth.map);
        if self.len() > 0 {
            assert(auth.map@.contains_pair(self.off() as int, self@[0]));
            assert(auth.map@.contains_pair(self.off() + self.len() - 1, self@.last()));
        }
    }

    pub proof fn update_map(tracked &mut self, tracked auth: &mut GhostIMapAuth<int, V>, values: Seq<V>)
        requires old(auth).id() == old(self).id(), values.len() == old(self).len(),
        ensures
            final(self).id() == old(self).id() && final(self).off() == old(self).off() && final(self)@ == values,
            final(auth).id() == old(auth).id() && final(auth).dom() =~= old(auth).dom(),
            final(auth)@ == old(auth)@.union_prefer_right(seq_to_map(values, old(self).off() as int)),
    {
        let offset = self.off();
        let tracked mut map = self.take_map();
        map.agree(auth);
        map.update(auth, seq_to_map(values, offset as int));
        self.put_map(map, offset, values);
        assert forall|at: int| #[trigger] auth.dom().contains(at) implies old(auth).dom().contains(at) by {
            assert(seq_to_map(old(self)@, offset as int).contains_key(at) == map@.contains_key(at));
        }
    }

    pub proof fn update(tracked &mut self, tracked auth: &mut GhostSeqAuth<V>, values: Seq<V>)
        requires old(auth).id() == old(self).id(), values.len() == old(self).len(),
        ensures
            final(self).id() == old(self).id() && final(self).off() == old(self).off() && final(self)@ == values,
            final(auth).id() == old(auth).id() && final(auth).off() == old(auth).off(),
            final(auth)@ == old(auth)@.update_subrange_with(old(self).off() - old(auth).off(), values),
    {
        let (offset, after) = (auth.off(), auth@.update_subrange_with(self.off() - auth.off(), values));
        let tracked mut map = auth.take_map();
        self.update_map(&mut map, values);
        auth.put_map(map, offset, after);
    }

    /// Keeps the first `kept` values, and gives the others.
    pub proof fn split(tracked &mut self, kept: int) -> (tracked rest: Self)
        requires 0 <= kept <= old(self).len(),
        ensures
            final(self).id() == old(self).id() && rest.id() == old(self).id(),
            final(self).off() == old(self).off() && final(self)@ == old(self)@.take(kept),
            rest.off() == old(self).off() + kept && rest@ == old(self)@.skip(kept),
    {
        let (offset, values) = (self.off(), self@);
        let tracked mut map = self.take_map();
        let tracked given = map.split(seq_to_map(values.skip(kept), offset + kept).dom());
        self.put_map(map, offset, values.take(kept));
        GhostSubseq { offset: (offset + kept) as nat, values: values.skip(kept), map: given }
    }

    pub proof fn combine(tracked &mut self, tracked next: Self)
        requires next.id() == old(self).id(), next.off() == old(self).off() + old(self).len(),
        ensures final(self).id() == next.id(), final(self).off() == old(self).off(), final(self)@ == old(self)@ + next@,
    {
        use_type_invariant(&next);
        let (offset, values) = (self.off(), self@ + next@);
        let tracked mut map = self.take_map();
        map.combine(next.map);
        self.put_map(map, offset, values);
    }

    pub proof fn disjoint(tracked &mut self, tracked other: &Self)
        requires other.id() == old(self).id(),
        ensures
            *final(self) == *old(self),
            old(self).len() > 0 && other.len() > 0 ==> old(self).off() + old(self).len() <= other.off()
                || other.off() + other.len() <= old(self).off(),
    {
        use_type_invariant(&*self);
        use_type_invariant(other);
        self.map.disjoint(&other.map);
        let later = if self.off() < other.off() { other.off() } else { self.off() } as int;
        assert(!self.map@.contains_key(later) || !other.map@.contains_key(later));
    }
}
