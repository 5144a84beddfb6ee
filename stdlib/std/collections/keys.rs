//! When a collection can rely on its keys, and what it means to look one up by a borrowed form.
use std::cmp::OrdSpec;
use std::hash::RandomState;
use verus_builtin::call_ensures;
use vstd::laws_cmp::obeys_cmp;
use vstd::map::Map;
use vstd::seq::Seq;
use vstd::set::Set;

/// `==` on keys is the equality of specifications, a clone is identical, and hashing is a function.
pub uninterp spec fn obeys_key_model<K: ?Sized>() -> bool;

/// The hashers that `S` builds give the same result for the same input.
pub uninterp spec fn builds_valid_hashers<S: ?Sized>() -> bool;

/// `obeys_cmp`, for where the bound `K: Ord` is not at hand.
pub uninterp spec fn key_obeys_cmp_spec<K: ?Sized>() -> bool;

pub uninterp spec fn increasing_seq<K>(keys: Seq<K>) -> bool;

#[verifier::inline]
pub open spec fn hashes<K, S>() -> bool { obeys_key_model::<K>() && builds_valid_hashers::<S>() }

#[verifier::inline]
pub open spec fn clones_exactly<K: Clone>() -> bool {
    forall|key: K, copy: K| #[trigger] call_ensures(K::clone, (&key,), copy) ==> copy == key
}

pub(crate) trait PlainKey {}

macro_rules! plain {
    ($($t:ty)*) => { $(impl PlainKey for $t {})* };
}

plain!(bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
impl<K: PlainKey> PlainKey for Box<K> {}

pub broadcast axiom fn axiom_plain_obeys_key_model<K: PlainKey>()
    ensures #[trigger] obeys_key_model::<K>();

pub broadcast axiom fn axiom_random_state_builds_valid_hashers()
    ensures #[trigger] builds_valid_hashers::<RandomState>();

pub broadcast axiom fn axiom_key_obeys_cmp_spec_meaning<K: Ord>()
    ensures #[trigger] key_obeys_cmp_spec::<K>() == obeys_cmp::<K>();

pub broadcast axiom fn axiom_increasing_seq_meaning<K: Ord>(keys: Seq<K>)
    requires obeys_cmp::<K>(),
    ensures
        #[trigger] increasing_seq(keys) == forall|i: int, j: int| #![trigger keys[i], keys[j]]
            0 <= i < j < keys.len() ==> K::cmp_spec(&keys[i], &keys[j]) is Less;

// Lookups by a `&Q`. They have a meaning where the key is a `Q` or a `Box<Q>`, and wherever the
// program gives one.
pub uninterp spec fn contains_borrowed_key<K, V, Q: ?Sized>(map: Map<K, V>, key: &Q) -> bool;
pub uninterp spec fn maps_borrowed_key_to_value<K, V, Q: ?Sized>(
    map: Map<K, V>,
    key: &Q,
    value: V,
) -> bool;
pub uninterp spec fn borrowed_key_removed<K, V, Q: ?Sized>(
    before: Map<K, V>,
    after: Map<K, V>,
    key: &Q,
) -> bool;
pub uninterp spec fn set_contains_borrowed_key<K, Q: ?Sized>(set: Set<K>, key: &Q) -> bool;
pub uninterp spec fn sets_borrowed_key_to_key<K, Q: ?Sized>(
    set: Set<K>,
    key: &Q,
    found: &K,
) -> bool;
pub uninterp spec fn sets_differ_by_borrowed_key<K, Q: ?Sized>(
    before: Set<K>,
    after: Set<K>,
    key: &Q,
) -> bool;

/// A key whose borrowed form has the key's own deep view as its view.
pub(crate) trait BorrowsView<Q: ?Sized> {}

impl BorrowsView<str> for String {}

macro_rules! lookups {
    ($K:ty, |$key:ident| $owned:expr, $group:ident:
     $contains:ident $maps:ident $removed:ident $set_contains:ident $set_finds:ident
         $set_removed:ident) => {
        pub broadcast axiom fn $contains<Q, V>(map: Map<$K, V>, $key: &Q)
            ensures
                #[trigger] contains_borrowed_key::<$K, V, Q>(map, $key) == map.contains_key($owned);

        pub broadcast axiom fn $maps<Q, V>(map: Map<$K, V>, $key: &Q, value: V)
            ensures
                #[trigger] maps_borrowed_key_to_value::<$K, V, Q>(map, $key, value) ==
                    (map.contains_key($owned) && map[$owned] == value);

        pub broadcast axiom fn $removed<Q, V>(before: Map<$K, V>, after: Map<$K, V>, $key: &Q)
            ensures
                #[trigger] borrowed_key_removed::<$K, V, Q>(before, after, $key) ==
                    (after == before.remove($owned));

        pub broadcast axiom fn $set_contains<Q>(set: Set<$K>, $key: &Q)
            ensures
                #[trigger] set_contains_borrowed_key::<$K, Q>(set, $key) == set.contains($owned);

        pub broadcast axiom fn $set_finds<Q>(set: Set<$K>, $key: &Q, found: &$K)
            ensures
                #[trigger] sets_borrowed_key_to_key::<$K, Q>(set, $key, found) ==
                    (set.contains($owned) && *found == $owned);

        pub broadcast axiom fn $set_removed<Q>(before: Set<$K>, after: Set<$K>, $key: &Q)
            ensures
                #[trigger] sets_differ_by_borrowed_key::<$K, Q>(before, after, $key) ==
                    (after == before.remove($owned));

        pub broadcast group $group {
            $contains,
            $maps,
            $removed,
            $set_contains,
            $set_finds,
            $set_removed,
        }
    };
}

lookups!(Q, |key| *key, group_direct_keys:
    axiom_contains_deref_key axiom_maps_deref_key_to_value axiom_deref_key_removed
    axiom_set_contains_deref_key axiom_set_deref_key_to_value axiom_set_deref_key_removed);

lookups!(Box<Q>, |key| Box::new(*key), group_boxed_keys:
    axiom_contains_box axiom_maps_box_key_to_value axiom_box_key_removed
    axiom_set_contains_box axiom_set_box_key_to_value axiom_set_box_key_removed);

#[verusc::default_broadcast]
pub broadcast group group_key_axioms {
    axiom_plain_obeys_key_model,
    axiom_random_state_builds_valid_hashers,
    axiom_key_obeys_cmp_spec_meaning,
    axiom_increasing_seq_meaning,
    group_direct_keys,
    group_boxed_keys,
}
