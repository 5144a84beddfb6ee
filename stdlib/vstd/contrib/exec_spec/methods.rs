//! For a spec method `f` of the collections, an `exec_f` that computes it on their exec values.
use super::{ExecMultiset, ExecValue};
use std::collections::{HashMap, HashSet};
use vstd::map::Map;
use vstd::multiset::Multiset;
use vstd::seq::Seq;
use vstd::set::Set;
use vstd::view::DeepView;

// `name(parameters) -> Result = spec value, where precondition;`. The parameters other than
// numbers stand for their deep views there, and `$this` for the receiver's.
macro_rules! computing {
    ($this:ident: $($name:ident($($parameter:ident: $Parameter:ty),*) -> $Result:ty =
        $value:expr $(, where $defined:expr)?;)*) => { $(
        pub fn $name(&self, $($parameter: $Parameter),*) -> (result: $Result)
            requires ({
                let ($this, $($parameter),*) = (Self::deep_view(self), $($parameter.deep_view()),*);
                true $(&& $defined)?
            }),
            ensures ({
                let ($this, $($parameter),*) = (Self::deep_view(self), $($parameter.deep_view()),*);
                result.deep_view() == $value
            });
    )* };
}

#[verifier::inline]
pub open spec fn widened(position: Option<usize>) -> Option<int> {
    if position is Some { Some(position->0 as int) } else { None }
}

macro_rules! sequence {
    ($T:ty) => {
        pub fn exec_empty() -> (empty: Self)
            ensures empty.deep_view() == Seq::<<$T as DeepView>::V>::empty();

        computing! { s:
            exec_len() -> usize = s.len();
            exec_index(i: usize) -> $T = s[i as int], where i < s.len();
            exec_first() -> $T = s.first(), where s.len() > 0;
            exec_last() -> $T = s.last(), where s.len() > 0;
            exec_contains(x: &$T) -> bool = s.contains(x);
            exec_index_of(x: &$T) -> usize = s.index_of(x);
            exec_is_prefix_of(whole: &Self) -> bool = s.is_prefix_of(whole);
            exec_is_suffix_of(whole: &Self) -> bool = s.is_suffix_of(whole);
            exec_push(last: &$T) -> Self = s.push(last);
            exec_add(more: &Self) -> Self = s + more;
            exec_update(i: usize, x: &$T) -> Self = s.update(i as int, x);
            exec_drop_first() -> Self = s.drop_first(), where s.len() > 0;
            exec_drop_last() -> Self = s.drop_last(), where s.len() > 0;
            exec_take(count: usize) -> Self = s.take(count as int), where count <= s.len();
            exec_skip(count: usize) -> Self = s.skip(count as int), where count <= s.len();
            exec_subrange(start: usize, end: usize) -> Self =
                s.subrange(start as int, end as int), where start <= end <= s.len();
            exec_to_multiset() -> ExecMultiset<$T> = s.to_multiset();
        }

        pub fn exec_index_of_first(&self, x: &$T) -> (position: Option<usize>)
            ensures widened(position) == Self::deep_view(self).index_of_first(x.deep_view());

        pub fn exec_index_of_last(&self, x: &$T) -> (position: Option<usize>)
            ensures widened(position) == Self::deep_view(self).index_of_last(x.deep_view());
    };
}

impl<T: ExecValue> Vec<T> {
    sequence!(T);
}

impl String {
    sequence!(char);
}

impl<T: ExecValue> Option<T> {
    computing! { option:
        exec_is_Some() -> bool = option is Some;
        exec_is_None() -> bool = option is None;
        exec_is_some() -> bool = option is Some;
        exec_is_none() -> bool = option is None;
        exec_unwrap() -> T = option->0, where option is Some;
    }
}

impl<T: ExecValue> HashSet<T> {
    pub fn exec_empty() -> (empty: Self) ensures empty.deep_view() == Set::<T::V>::empty();

    computing! { set:
        exec_len() -> usize = set.len();
        exec_contains(x: &T) -> bool = set.contains(x);
        exec_insert(x: &T) -> Self = set.insert(x);
        exec_remove(x: &T) -> Self = set.remove(x);
        exec_union(other: &Self) -> Self = set + other;
        exec_intersect(other: &Self) -> Self = set * other;
        exec_difference(other: &Self) -> Self = set - other;
    }
}

impl<K: ExecValue, V: ExecValue> HashMap<K, V> {
    pub fn exec_empty() -> (empty: Self) ensures empty.deep_view() == Map::<K::V, V::V>::empty();

    computing! { map:
        exec_len() -> usize = map.len();
        exec_dom() -> HashSet<K> = map.dom();
        exec_contains_key(key: &K) -> bool = map.contains_key(key);
        exec_get(key: &K) -> Option<V> = map.get(key);
        exec_index(key: &K) -> V = map[key], where map.contains_key(key);
        exec_insert(key: &K, value: &V) -> Self = map.insert(key, value);
        exec_remove(key: &K) -> Self = map.remove(key);
    }
}

impl<T: ExecValue> ExecMultiset<T> {
    pub fn exec_empty() -> (empty: Self) ensures empty.deep_view() == Multiset::<T::V>::empty();

    pub fn exec_singleton(x: &T) -> (one: Self)
        ensures one.deep_view() == Multiset::singleton(T::deep_view(x));

    computing! { bag:
        exec_len() -> usize = bag.len();
        exec_count(x: &T) -> usize = bag.count(x);
        exec_add(other: &Self) -> Self = bag.add(other);
        exec_sub(other: &Self) -> Self = bag.sub(other);
    }
}
