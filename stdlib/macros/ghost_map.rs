/// A ghost map, finite or not: one authority that knows all of it, and parts that own its entries.
/// An owned entry can be changed with the authority's help, or given up for one that lasts for ever.
macro_rules! ghost_map {
    ($Map:ident $Set:ident $Auth:ident $Part:ident $LastingPart:ident $Entry:ident $LastingEntry:ident) => {
        use super::algebra::ResourceAlgebra;
        use super::pcm::{Resource, PCM};
        use super::relations::frame_preserving_update;
        use super::{incorporate, split_mut, update_and_redistribute, Loc};
        use vstd::prelude::*;

        ghost_map_algebra!($Map);

        ghost_map!(@map $Auth $Map $Set whole, |claims| claims->whole->0);
        ghost_map!(@map $Part $Map $Set owned, |claims| claims->owned);
        ghost_map!(@map $LastingPart $Map $Set lasting, |claims| claims->lasting);
        ghost_map!(@part $Part $Entry $Auth $Map $Set owned, |x, y| x.dom().disjoint(y.dom()));
        ghost_map!(@part $LastingPart $LastingEntry $Auth $Map $Set lasting, |x, y| x.agrees(y));

        impl<K, V> $Auth<K, V> {
            pub proof fn new(entries: $Map<K, V>) -> (tracked made: (Self, $Part<K, V>))
                ensures made.0.id() == made.1.id(), made.0@ == entries, made.1@ == entries,
            {
                let tracked mut auth = Self::dummy_of($Map::empty());
                let tracked part = auth.insert_map(entries);
                assert(auth@ =~= entries);
                (auth, part)
            }

            /// Leaves the authority of some other map.
            pub proof fn take(tracked &mut self) -> (tracked taken: Self)
                ensures taken == *old(self),
            {
                let tracked mut taken = Self::dummy();
                vstd::modes::tracked_swap(self, &mut taken);
                taken
            }

            pub proof fn empty(tracked &self) -> (tracked nothing: $Part<K, V>)
                ensures nothing.id() == self.id(), nothing@ == $Map::<K, V>::empty(),
            {
                $Part { share: Resource::create_unit(self.id()) }
            }

            /// Gives up `part`, and gets `entries` instead.
            proof fn replace(tracked &mut self, tracked part: $Part<K, V>, entries: $Map<K, V>)
                -> (tracked replacement: $Part<K, V>)
                requires
                    part.id() == old(self).id(),
                    old(self)@.remove_keys(part.dom()).dom().disjoint(entries.dom()),
                ensures
                    final(self).id() == part.id() && replacement.id() == part.id(),
                    final(self)@ == old(self)@.remove_keys(part.dom()).union_prefer_right(entries),
                    replacement@ == entries,
            {
                use_type_invariant(&*self);
                use_type_invariant(&part);
                know_unions::<K, V>();
                let after = self@.remove_keys(part.dom()).union_prefer_right(entries);
                $Part { share: trade(&mut self.share, part.share, whole(after), owned(entries)) }
            }

            pub proof fn insert_map(tracked &mut self, entries: $Map<K, V>) -> (tracked part: $Part<K, V>)
                requires old(self).dom().disjoint(entries.dom()),
                ensures
                    final(self).id() == old(self).id() && part.id() == old(self).id(),
                    final(self)@ =~= old(self)@.union_prefer_right(entries) && part@ == entries,
            {
                self.replace(self.empty(), entries)
            }

            pub proof fn insert(tracked &mut self, key: K, value: V) -> (tracked entry: $Entry<K, V>)
                requires !old(self)@.contains_key(key),
                ensures
                    final(self).id() == old(self).id() && entry.id() == old(self).id(),
                    final(self)@ =~= old(self)@.insert(key, value) && entry@ == (key, value),
            {
                self.insert_map(single(key, value)).split_points_to(key)
            }

            pub proof fn delete(tracked &mut self, tracked part: $Part<K, V>)
                requires part.id() == old(self).id(),
                ensures final(self).id() == part.id(), final(self)@ =~= old(self)@.remove_keys(part.dom()),
            {
                self.replace(part, $Map::empty());
            }

            pub proof fn delete_points_to(tracked &mut self, tracked entry: $Entry<K, V>)
                requires entry.id() == old(self).id(),
                ensures final(self).id() == entry.id(), final(self)@ =~= old(self)@.remove(entry.key()),
            {
                self.delete(entry.submap());
            }
        }

        impl<K, V> $Part<K, V> {
            pub proof fn take(tracked &mut self) -> (tracked taken: Self)
                ensures taken == *old(self), final(self).id() == taken.id(), final(self)@.is_empty(),
            {
                let tracked mut taken = self.empty();
                vstd::modes::tracked_swap(self, &mut taken);
                taken
            }

            pub proof fn split_with_olddom(tracked &mut self, keys: $Set<K>, all: $Set<K>) -> (tracked part: Self)
                requires all == old(self).dom(), keys <= all,
                ensures
                    final(self).id() == old(self).id() && part.id() == old(self).id(),
                    part.dom() == keys && final(self).dom() == all - keys,
                    final(self)@.union_prefer_right(part@) == old(self)@,
            {
                self.split(keys)
            }

            pub proof fn update(tracked &mut self, tracked auth: &mut $Auth<K, V>, changes: $Map<K, V>)
                requires old(auth).id() == old(self).id(), changes.dom() <= old(self).dom(),
                ensures
                    final(self).id() == old(self).id() && final(self)@ == old(self)@.union_prefer_right(changes),
                    final(auth).id() == old(auth).id() && final(auth)@ =~= old(auth)@.union_prefer_right(changes),
            {
                self.agree(auth);
                let after = self@.union_prefer_right(changes);
                let tracked mut part = auth.replace(self.take(), after);
                vstd::modes::tracked_swap(self, &mut part);
            }

            pub proof fn persist(tracked self) -> (tracked part: $LastingPart<K, V>)
                ensures part.id() == self.id(), part@ == self@,
            {
                use_type_invariant(&self);
                know_unions::<K, V>();
                $LastingPart { share: self.share.update(lasting(self@)) }
            }

            ghost_map!(@beside disjoint Self, |mine, theirs| mine.dom().disjoint(theirs.dom()));
            ghost_map!(@beside disjoint_persistent $LastingPart<K, V>, |mine, theirs| mine.dom().disjoint(theirs.dom()));
            ghost_map!(@beside disjoint_points_to $Entry<K, V>, |mine, theirs| !mine.contains_key(theirs.0));
            ghost_map!(@beside disjoint_persistent_points_to $LastingEntry<K, V>, |mine, theirs| !mine.contains_key(theirs.0));
        }

        impl<K, V> $LastingPart<K, V> {
            pub proof fn duplicate(tracked &self) -> (tracked copy: Self)
                ensures copy.id() == self.id(), copy@ == self@,
            {
                use_type_invariant(self);
                assert(Claims::op(lasting(self@), lasting(self@)) =~~= lasting(self@));
                $LastingPart { share: super::duplicate(&self.share) }
            }

            ghost_map!(@beside disjoint $Part<K, V>, |mine, theirs| mine.dom().disjoint(theirs.dom()));
            ghost_map!(@beside disjoint_points_to $Entry<K, V>, |mine, theirs| !mine.contains_key(theirs.0));
            ghost_map!(@beside intersection_agrees Self, |mine, theirs| mine.agrees(theirs));
            ghost_map!(@beside intersection_agrees_points_to $LastingEntry<K, V>,
                |mine, theirs| mine.contains_key(theirs.0) ==> mine[theirs.0] == theirs.1);
        }

        impl<K, V> $Entry<K, V> {
            pub proof fn combine(tracked self, tracked other: Self) -> (tracked part: $Part<K, V>)
                requires other.id() == self.id(),
                ensures
                    part.id() == self.id() && other.key() != self.key(),
                    part@ == single(self.key(), self.value()).insert(other.key(), other.value()),
            {
                let tracked mut part = self.submap();
                part.combine_points_to(other);
                part
            }

            pub proof fn update(tracked &mut self, tracked auth: &mut $Auth<K, V>, value: V)
                requires old(auth).id() == old(self).id(),
                ensures
                    final(self).id() == old(self).id() && final(self)@ == (old(self).key(), value),
                    final(auth).id() == old(auth).id(),
                    final(auth)@ =~= old(auth)@.union_prefer_right(single(old(self).key(), value)),
            {
                let key = self.key();
                let tracked mut entry = $Part::dummy_of(single(key, value)).split_points_to(key);
                vstd::modes::tracked_swap(self, &mut entry);
                auth.delete_points_to(entry);
                let tracked mut entry = auth.insert(key, value);
                vstd::modes::tracked_swap(self, &mut entry);
            }

            pub proof fn persist(tracked self) -> (tracked entry: $LastingEntry<K, V>)
                ensures entry.id() == self.id(), entry@ == self@,
            {
                self.submap().persist().split_points_to(self.key())
            }

            ghost_map!(@beside disjoint Self, |mine, theirs| mine.0 != theirs.0);
            ghost_map!(@beside disjoint_persistent $LastingEntry<K, V>, |mine, theirs| mine.0 != theirs.0);
            ghost_map!(@beside disjoint_submap $Part<K, V>, |mine, theirs| !theirs.contains_key(mine.0));
            ghost_map!(@beside disjoint_persistent_submap $LastingPart<K, V>, |mine, theirs| !theirs.contains_key(mine.0));
        }

        impl<K, V> $LastingEntry<K, V> {
            pub proof fn duplicate(tracked &self) -> (tracked copy: Self)
                ensures copy.id() == self.id(), copy@ == self@,
            {
                use_type_invariant(self);
                let claims = self.share.value();
                assert(Claims::op(claims, claims) =~~= claims);
                $LastingEntry { key: self.key, value: self.value, share: super::duplicate(&self.share) }
            }

            pub proof fn combine(tracked self, tracked other: Self) -> (tracked part: $LastingPart<K, V>)
                requires other.id() == self.id(),
                ensures
                    part.id() == self.id(),
                    part@ == single(self.key(), self.value()).insert(other.key(), other.value()),
                    part@.len() == if other.key() == self.key() { 1nat } else { 2 },
            {
                let tracked mut part = self.submap();
                part.combine_points_to(other);
                assert(part.dom() =~= $Set::empty().insert(self.key()).insert(other.key()));
                part
            }

            ghost_map!(@beside disjoint $Entry<K, V>, |mine, theirs| mine.0 != theirs.0);
            ghost_map!(@beside disjoint_submap $Part<K, V>, |mine, theirs| !theirs.contains_key(mine.0));
            ghost_map!(@beside intersection_agrees Self, |mine, theirs| mine.0 == theirs.0 ==> mine.1 == theirs.1);
            ghost_map!(@beside intersection_agrees_submap $LastingPart<K, V>,
                |mine, theirs| theirs.contains_key(mine.0) ==> theirs[mine.0] == mine.1);
        }
    };

    // A type that claims a map of entries, as `$claim` says.
    (@map $Name:ident $Map:ident $Set:ident $claim:ident, |$claims:ident| $entries:expr) => {
        #[verifier::reject_recursive_types(K)]
        pub tracked struct $Name<K, V> {
            tracked share: Share<K, V>,
        }

        impl<K, V> $Name<K, V> {
            #[verifier::type_invariant]
            spec fn claims_just_that(self) -> bool { self.share.value() == $claim(self@) }

            pub closed spec fn id(self) -> Loc { self.share.loc() }

            pub closed spec fn view(self) -> $Map<K, V> {
                let $claims = self.share.value();
                $entries
            }

            pub open spec fn dom(self) -> $Set<K> { self@.dom() }

            pub open spec fn spec_index(self, key: K) -> V
                recommends self@.contains_key(key),
            {
                self@[key]
            }

            proof fn dummy_of(entries: $Map<K, V>) -> (tracked made: Self)
                ensures made@ == entries,
            {
                $Name { share: Resource::alloc($claim(entries)) }
            }

            pub proof fn dummy() -> (tracked any: Self) { Self::dummy_of($Map::empty()) }
        }
    };

    // What owned and lasting parts have in common. Two parts that exist together are `$compatible`.
    (@part $Part:ident $Entry:ident $Auth:ident $Map:ident $Set:ident $claim:ident,
     |$x:ident, $y:ident| $compatible:expr) => {
        #[verifier::reject_recursive_types(K)]
        pub tracked struct $Entry<K, V> {
            ghost key: K,
            ghost value: V,
            tracked share: Share<K, V>,
        }

        impl<K, V> $Entry<K, V> {
            #[verifier::type_invariant]
            spec fn claims_just_that(self) -> bool { self.share.value() == $claim(self.entries()) }

            pub closed spec fn id(self) -> Loc { self.share.loc() }

            pub closed spec fn key(self) -> K { self.key }

            pub closed spec fn value(self) -> V { self.value }

            pub open spec fn view(self) -> (K, V) { (self.key(), self.value()) }

            spec fn entries(self) -> $Map<K, V> { single(self.key, self.value) }

            pub proof fn lemma_view(self)
                ensures self@ == (self.key(), self.value()),
            {}

            pub proof fn submap(tracked self) -> (tracked part: $Part<K, V>)
                ensures part.id() == self.id(), part@ == single(self.key(), self.value()),
            {
                use_type_invariant(&self);
                $Part { share: self.share }
            }

            pub proof fn agree(tracked &self, tracked auth: &$Auth<K, V>)
                requires auth.id() == self.id(),
                ensures auth@.contains_pair(self.key(), self.value()),
            {
                use_type_invariant(self);
                use_type_invariant(auth);
                compare(&self.share, &auth.share);
                assert(self.entries().contains_pair(self.key, self.value));
            }
        }

        impl<K, V> $Part<K, V> {
            pub open spec fn is_points_to(self) -> bool {
                self.dom().finite() && self@.len() == 1 && !self@.is_empty()
            }

            pub open spec fn is_compatible($x: $Map<K, V>, $y: $Map<K, V>) -> bool { $compatible }

            pub proof fn empty(tracked &self) -> (tracked nothing: Self)
                ensures nothing.id() == self.id(), nothing@ == $Map::<K, V>::empty(),
            {
                $Part { share: Resource::create_unit(self.id()) }
            }

            pub proof fn agree(tracked &self, tracked auth: &$Auth<K, V>)
                requires auth.id() == self.id(),
                ensures self@ <= auth@,
            {
                use_type_invariant(self);
                use_type_invariant(auth);
                compare(&self.share, &auth.share);
            }

            pub proof fn combine(tracked &mut self, tracked more: Self)
                requires more.id() == old(self).id(),
                ensures
                    final(self).id() == more.id() && final(self)@ == old(self)@.union_prefer_right(more@),
                    Self::is_compatible(old(self)@, more@),
            {
                use_type_invariant(&*self);
                use_type_invariant(&more);
                self.share.validate_2(&more.share);
                assert(Claims::op($claim(self@), $claim(more@)) =~~= $claim(self@.union_prefer_right(more@)));
                incorporate(&mut self.share, more.share);
            }

            pub proof fn combine_points_to(tracked &mut self, tracked entry: $Entry<K, V>)
                requires entry.id() == old(self).id(),
                ensures
                    final(self).id() == entry.id(),
                    final(self)@ =~= old(self)@.insert(entry.key(), entry.value()),
                    Self::is_compatible(old(self)@, single(entry.key(), entry.value())),
                    single(entry.key(), entry.value()).contains_pair(entry.key(), entry.value()),
            {
                self.combine(entry.submap());
            }

            pub proof fn split(tracked &mut self, keys: $Set<K>) -> (tracked part: Self)
                requires keys <= old(self).dom(),
                ensures
                    final(self).id() == old(self).id() && part.id() == old(self).id(),
                    part.dom() =~= keys && final(self).dom() =~= old(self).dom() - keys,
                    final(self)@.union_prefer_right(part@) =~= old(self)@,
                    part@ == old(self)@.restrict(keys) && final(self)@ == old(self)@.remove_keys(keys),
            {
                use_type_invariant(&*self);
                let (kept, given) = ($claim(self@.remove_keys(keys)), $claim(self@.restrict(keys)));
                assert(Claims::op(kept, given) =~~= $claim(self@));
                $Part { share: split_mut(&mut self.share, kept, given) }
            }

            pub proof fn split_points_to(tracked &mut self, key: K) -> (tracked entry: $Entry<K, V>)
                requires old(self)@.contains_key(key),
                ensures
                    final(self).id() == old(self).id() && entry.id() == old(self).id(),
                    entry@ == (key, old(self)[key]) && final(self)@ =~= old(self)@.remove(key),
                    final(self)@.insert(key, entry.value()) =~= old(self)@,
            {
                let value = self@[key];
                let tracked part = self.split($Set::empty().insert(key));
                use_type_invariant(&part);
                assert(part@ =~= single(key, value));
                $Entry { key, value, share: part.share }
            }

            pub proof fn points_to(tracked self) -> (tracked entry: $Entry<K, V>)
                requires self.is_points_to(),
                ensures entry.id() == self.id(), self@ =~= single(entry.key(), entry.value()),
            {
                $Set::lemma_is_singleton(self.dom());
                let tracked mut part = self;
                part.split_points_to(self.dom().choose())
            }
        }
    };

    // What follows from two claims' existing at the same time.
    (@beside $name:ident $Other:ty, |$mine:ident, $theirs:ident| $fact:expr) => {
        pub proof fn $name(tracked &mut self, tracked other: &$Other)
            requires other.id() == old(self).id(),
            ensures *final(self) == *old(self), ({ let ($mine, $theirs) = (old(self)@, other@); $fact }),
        {
            use_type_invariant(&*self);
            use_type_invariant(other);
            know_unions::<K, V>();
            know_single::<K, V>();
            self.share.validate_2(&other.share);
        }
    };
}
