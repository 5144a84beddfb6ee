//! A borrowed place in a hash table. `final_value` is what the place holds when the borrow ends.
use super::HashMap;
use std::alloc::{Allocator, Global};
use std::collections::keys::hashes;
use std::hash::{BuildHasher, Hash};
use verus_builtin::has_resolved;
use vstd::view::View;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(K)]
#[verifier::reject_recursive_types_in_ground_variants(V)]
#[verifier::reject_recursive_types(A)]
pub struct OccupiedEntry<'a, K: 'a, V: 'a, A: Allocator = Global>(&'a mut (K, V, A));

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(K)]
#[verifier::reject_recursive_types_in_ground_variants(V)]
#[verifier::reject_recursive_types(A)]
pub struct VacantEntry<'a, K: 'a, V: 'a, A: Allocator = Global>(K, &'a mut (V, A));

#[verifier::reject_recursive_types(A)]
pub enum Entry<'a, K: 'a, V: 'a, A: Allocator = Global> {
    Occupied(OccupiedEntry<'a, K, V, A>),
    Vacant(VacantEntry<'a, K, V, A>),
}

impl<K: Eq + Hash, V, S: BuildHasher, A: Allocator> HashMap<K, V, S, A> {
    pub fn entry<'a>(&'a mut self, key: K) -> (entry: Entry<'a, K, V, A>)
        ensures
            hashes::<K, S>() ==> {
                &&& entry.spec_key() == key
                &&& entry.value() == old(self)@.get(key)
                &&& entry.final_value() is None ==> final(self)@ == old(self)@.remove(key)
                &&& entry.final_value() is Some ==>
                    final(self)@ == old(self)@.insert(key, entry.final_value()->0)
            };
}

impl<'a, K, V, A: Allocator> Entry<'a, K, V, A> {
    pub open spec fn spec_key(self) -> K {
        if self is Vacant { self->Vacant_0.spec_key() } else { self->Occupied_0.spec_key() }
    }

    pub open spec fn value(self) -> Option<V> {
        if self is Vacant { None } else { Some(self->Occupied_0.value()) }
    }

    #[verifier::prophetic]
    pub open spec fn final_value(self) -> Option<V> {
        if self is Vacant { self->Vacant_0.final_value() } else { self->Occupied_0.final_value() }
    }

    #[verifier::allow_in_spec]
    pub fn key(&self) -> &K returns &self.spec_key();

    pub fn or_insert(self, default: V) -> (value: &'a mut V)
        ensures
            *value == self.value().unwrap_or(default),
            self.final_value() == Some(*final(value));

    pub fn insert_entry(self, value: V) -> (filled: OccupiedEntry<'a, K, V, A>)
        ensures filled.holds(self.spec_key(), value, self.final_value());
}

impl<'a, K, V, A: Allocator> OccupiedEntry<'a, K, V, A> {
    pub uninterp spec fn spec_key(self) -> K;

    pub uninterp spec fn value(self) -> V;

    #[verifier::prophetic]
    pub uninterp spec fn final_value(self) -> Option<V>;

    #[verifier::inline]
    #[verifier::prophetic]
    pub open spec fn holds(self, key: K, value: V, final_value: Option<V>) -> bool {
        self.spec_key() == key && self.value() == value && self.final_value() == final_value
    }

    #[verifier::allow_in_spec]
    pub fn key(&self) -> &K returns &self.spec_key();

    pub fn get(&self) -> &V returns &self.value();

    pub fn get_mut(&mut self) -> (value: &mut V)
        ensures
            *value == old(self).value(),
            final(self).holds(old(self).spec_key(), *final(value), old(self).final_value());

    pub fn into_mut(self) -> (value: &'a mut V)
        ensures *value == self.value(), self.final_value() == Some(*final(value));

    pub fn insert(&mut self, value: V) -> (replaced: V)
        ensures
            replaced == old(self).value(),
            final(self).holds(old(self).spec_key(), value, old(self).final_value());

    pub fn remove(self) -> (value: V) ensures value == self.value(), self.final_value() is None;

    pub fn remove_entry(self) -> (pair: (K, V)) ensures self.holds(pair.0, pair.1, None);
}

impl<'a, K, V, A: Allocator> VacantEntry<'a, K, V, A> {
    pub uninterp spec fn spec_key(self) -> K;

    #[verifier::prophetic]
    pub uninterp spec fn final_value(self) -> Option<V>;

    #[verifier::allow_in_spec]
    pub fn key(&self) -> &K returns &self.spec_key();

    pub fn into_key(self) -> (key: K) ensures key == self.spec_key(), self.final_value() is None;

    pub fn insert(self, value: V) -> (place: &'a mut V)
        ensures *place == value, self.final_value() == Some(*final(place));

    pub fn insert_entry(self, value: V) -> (filled: OccupiedEntry<'a, K, V, A>)
        ensures filled.holds(self.spec_key(), value, self.final_value());
}

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_has_resolved_occupied_entry<'a, K, V, A: Allocator>(
    entry: OccupiedEntry<'a, K, V, A>,
)
    ensures #[trigger] has_resolved(entry) ==> entry.final_value() == Some(entry.value());

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_has_resolved_vacant_entry<'a, K, V, A: Allocator>(
    entry: VacantEntry<'a, K, V, A>,
)
    ensures #[trigger] has_resolved(entry) ==> entry.final_value() is None;

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_has_resolved_entry<'a, K, V, A: Allocator>(
    entry: Entry<'a, K, V, A>,
)
    ensures #[trigger] has_resolved(entry) ==> entry.final_value() == entry.value();
