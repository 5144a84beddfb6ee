/// A ghost set, finite or not: a ghost map whose values say nothing.
macro_rules! ghost_set {
    ($Map:ident $Set:ident
     $Auth:ident($MapAuth:ident) $Part:ident($MapPart:ident) $LastingPart:ident($MapLastingPart:ident)
     $One:ident($Entry:ident) $LastingOne:ident($LastingEntry:ident)) => {
        use super::Loc;
        use vstd::prelude::*;

        spec fn as_map<T>(elements: $Set<T>) -> $Map<T, ()> { $Map::over(elements, |element: T| ()) }

        ghost_set!(@wrap $Auth $MapAuth $Set<T>, |map| map.dom());
        ghost_set!(@wrap $Part $MapPart $Set<T>, |map| map.dom());
        ghost_set!(@wrap $LastingPart $MapLastingPart $Set<T>, |map| map.dom());
        ghost_set!(@wrap $One $Entry T, |map| map.key());
        ghost_set!(@wrap $LastingOne $LastingEntry T, |map| map.key());
        ghost_set!(@part $Part $One $Auth $MapPart $Set);
        ghost_set!(@part $LastingPart $LastingOne $Auth $MapLastingPart $Set);

        impl<T> $Auth<T> {
            pub proof fn new(elements: $Set<T>) -> (tracked made: (Self, $Part<T>))
                ensures made.0.id() == made.1.id(), made.0@ =~= elements, made.1@ =~= elements,
            {
                let tracked (auth, part) = $MapAuth::new(as_map(elements));
                ($Auth { map: auth }, $Part { map: part })
            }

            pub proof fn dummy() -> (tracked any: Self) { $Auth { map: $MapAuth::dummy() } }

            /// Leaves the authority of some other set.
            pub proof fn take(tracked &mut self) -> (tracked taken: Self)
                ensures taken == *old(self),
            {
                $Auth { map: self.map.take() }
            }

            pub proof fn empty(tracked &self) -> (tracked nothing: $Part<T>)
                ensures nothing.id() == self.id(), nothing@ =~= $Set::<T>::empty(),
            {
                $Part { map: self.map.empty() }
            }

            pub proof fn insert_set(tracked &mut self, elements: $Set<T>) -> (tracked part: $Part<T>)
                requires old(self)@.disjoint(elements),
                ensures
                    final(self).id() == old(self).id() && part.id() == old(self).id(),
                    final(self)@ =~= old(self)@.union(elements) && part@ =~= elements,
            {
                $Part { map: self.map.insert_map(as_map(elements)) }
            }

            pub proof fn insert(tracked &mut self, element: T) -> (tracked one: $One<T>)
                requires !old(self)@.contains(element),
                ensures
                    final(self).id() == old(self).id() && one.id() == old(self).id(),
                    final(self)@ =~= old(self)@.insert(element) && one@ == element,
            {
                $One { map: self.map.insert(element, ()) }
            }

            pub proof fn delete(tracked &mut self, tracked part: $Part<T>)
                requires part.id() == old(self).id(),
                ensures final(self).id() == part.id(), final(self)@ =~= old(self)@.difference(part@),
            {
                self.map.delete(part.map);
            }

            pub proof fn delete_singleton(tracked &mut self, tracked one: $One<T>)
                requires one.id() == old(self).id(),
                ensures final(self).id() == one.id(), final(self)@ =~= old(self)@.remove(one@),
            {
                self.map.delete_points_to(one.map);
            }
        }

        impl<T> $Part<T> {
            pub proof fn take(tracked &mut self) -> (tracked taken: Self)
                ensures taken == *old(self), final(self).id() == taken.id(), final(self)@.is_empty(),
            {
                $Part { map: self.map.take() }
            }

            pub proof fn combine(tracked &mut self, tracked more: Self)
                requires more.id() == old(self).id(),
                ensures final(self).id() == more.id(), final(self)@ =~= old(self)@ + more@, old(self)@.disjoint(more@),
            {
                self.map.combine(more.map);
            }

            pub proof fn combine_singleton(tracked &mut self, tracked one: $One<T>)
                requires one.id() == old(self).id(),
                ensures
                    final(self).id() == one.id(),
                    final(self)@ =~= old(self)@.insert(one@) && !old(self)@.contains(one@),
            {
                self.map.combine_points_to(one.map);
            }

            ghost_set!(@same persist $LastingPart);
            ghost_set!(@apart disjoint disjoint $Part, |mine, theirs| mine.disjoint(theirs));
            ghost_set!(@apart disjoint_persistent disjoint_persistent $LastingPart, |mine, theirs| mine.disjoint(theirs));
            ghost_set!(@apart disjoint_singleton disjoint_points_to $One, |mine, theirs| !mine.contains(theirs));
            ghost_set!(@apart disjoint_persistent_singleton disjoint_persistent_points_to $LastingOne,
                |mine, theirs| !mine.contains(theirs));
        }

        impl<T> $LastingPart<T> {
            pub proof fn combine(tracked &mut self, tracked more: Self)
                requires more.id() == old(self).id(),
                ensures final(self).id() == more.id(), final(self)@ =~= old(self)@ + more@,
            {
                self.map.combine(more.map);
            }

            pub proof fn combine_points_to(tracked &mut self, tracked one: $LastingOne<T>)
                requires one.id() == old(self).id(),
                ensures final(self).id() == one.id(), final(self)@ =~= old(self)@.insert(one@),
            {
                self.map.combine_points_to(one.map);
            }

            ghost_set!(@same & duplicate $LastingPart);
            ghost_set!(@apart disjoint disjoint $Part, |mine, theirs| mine.disjoint(theirs));
            ghost_set!(@apart disjoint_singleton disjoint_points_to $One, |mine, theirs| !mine.contains(theirs));
        }

        impl<T> $One<T> {
            pub proof fn combine(tracked self, tracked other: Self) -> (tracked part: $Part<T>)
                requires other.id() == self.id(),
                ensures part.id() == self.id(), part@ =~= $Set::empty().insert(self@).insert(other@), other@ != self@,
            {
                $Part { map: self.map.combine(other.map) }
            }

            ghost_set!(@same persist $LastingOne);
            ghost_set!(@apart disjoint disjoint $One, |mine, theirs| mine != theirs);
            ghost_set!(@apart disjoint_persistent disjoint_persistent $LastingOne, |mine, theirs| mine != theirs);
            ghost_set!(@apart disjoint_subset disjoint_submap $Part, |mine, theirs| !theirs.contains(mine));
            ghost_set!(@apart disjoint_persistent_subset disjoint_persistent_submap $LastingPart,
                |mine, theirs| !theirs.contains(mine));
        }

        impl<T> $LastingOne<T> {
            pub proof fn combine(tracked self, tracked other: Self) -> (tracked part: $LastingPart<T>)
                requires other.id() == self.id(),
                ensures
                    part.id() == self.id() && part@ =~= $Set::empty().insert(self@).insert(other@),
                    part@.len() == if other@ == self@ { 1nat } else { 2 },
            {
                $LastingPart { map: self.map.combine(other.map) }
            }

            ghost_set!(@same & duplicate $LastingOne);
            ghost_set!(@apart disjoint disjoint $One, |mine, theirs| mine != theirs);
            ghost_set!(@apart disjoint_subset disjoint_submap $Part, |mine, theirs| !theirs.contains(mine));
        }
    };

    (@wrap $Name:ident $Inner:ident $View:ty, |$map:ident| $view:expr) => {
        #[verifier::reject_recursive_types(T)]
        pub tracked struct $Name<T> {
            tracked map: $Inner<T, ()>,
        }

        impl<T> $Name<T> {
            pub closed spec fn id(self) -> Loc { self.map.id() }

            pub closed spec fn view(self) -> $View {
                let $map = self.map;
                $view
            }
        }
    };

    // What owned and lasting parts have in common.
    (@part $Part:ident $One:ident $Auth:ident $MapPart:ident $Set:ident) => {
        impl<T> $Part<T> {
            pub open spec fn is_singleton(self) -> bool { self@.finite() && self@.len() == 1 && !self@.is_empty() }

            pub proof fn dummy() -> (tracked any: Self) { $Part { map: $MapPart::dummy() } }

            pub proof fn empty(tracked &self) -> (tracked nothing: Self)
                ensures nothing.id() == self.id(), nothing@ =~= $Set::<T>::empty(),
            {
                $Part { map: self.map.empty() }
            }

            pub proof fn agree(tracked &self, tracked auth: &$Auth<T>)
                requires auth.id() == self.id(),
                ensures self@ <= auth@,
            {
                self.map.agree(&auth.map);
            }

            pub proof fn split(tracked &mut self, elements: $Set<T>) -> (tracked part: Self)
                requires elements <= old(self)@,
                ensures
                    final(self).id() == old(self).id() && part.id() == old(self).id(),
                    part@ =~= elements && final(self)@ =~= old(self)@ - elements,
                    final(self)@.union(part@) =~= old(self)@,
            {
                $Part { map: self.map.split(elements) }
            }

            pub proof fn split_singleton(tracked &mut self, element: T) -> (tracked one: $One<T>)
                requires old(self)@.contains(element),
                ensures
                    final(self).id() == old(self).id() && one.id() == old(self).id(),
                    one@ == element && final(self)@ =~= old(self)@.remove(element),
                    final(self)@.insert(element) =~= old(self)@,
            {
                $One { map: self.map.split_points_to(element) }
            }

            pub proof fn singleton(tracked self) -> (tracked one: $One<T>)
                requires self.is_singleton(),
                ensures one.id() == self.id(), self@ =~= $Set::empty().insert(one@),
            {
                $One { map: self.map.points_to() }
            }
        }

        impl<T> $One<T> {
            pub proof fn agree(tracked &self, tracked auth: &$Auth<T>)
                requires auth.id() == self.id(),
                ensures auth@.contains(self@),
            {
                self.map.agree(&auth.map);
            }

            pub proof fn subset(tracked self) -> (tracked part: $Part<T>)
                ensures part.id() == self.id(), part@ =~= $Set::empty().insert(self@),
            {
                $Part { map: self.map.submap() }
            }
        }
    };

    // An operation whose result stands for the same elements.
    (@same & $name:ident $Result:ident) => {
        pub proof fn $name(tracked &self) -> (tracked same: $Result<T>)
            ensures same.id() == self.id(), same@ == self@,
        {
            $Result { map: self.map.$name() }
        }
    };
    (@same $name:ident $Result:ident) => {
        pub proof fn $name(tracked self) -> (tracked same: $Result<T>)
            ensures same.id() == self.id(), same@ == self@,
        {
            $Result { map: self.map.$name() }
        }
    };

    (@apart $name:ident $of_maps:ident $Other:ident, |$mine:ident, $theirs:ident| $fact:expr) => {
        pub proof fn $name(tracked &mut self, tracked other: &$Other<T>)
            requires other.id() == old(self).id(),
            ensures *final(self) == *old(self), ({ let ($mine, $theirs) = (old(self)@, other@); $fact }),
        {
            self.map.$of_maps(&other.map);
        }
    };
}
