//! Optional values.
use std::cmp::{OrdSpec, Ordering, PartialEqSpec, PartialOrdSpec};
use vstd::pervasive::cloned;
use vstd::view::{DeepView, View};

pub(crate) mod methods;
pub(crate) mod unspecified;

#[verifier::accept_recursive_types(T)]
#[verifier::ext_equal]
#[verusc::methods_in(std::option::methods, std::option::unspecified)]
pub enum Option<T> {
    None,
    Some(T),
}

#[verifier::inline]
pub open spec fn is_some<T>(option: &Option<T>) -> bool { *option is Some }

#[verifier::inline]
pub open spec fn is_none<T>(option: &Option<T>) -> bool { *option is None }

#[verifier::inline]
pub open spec fn spec_unwrap<T>(option: Option<T>) -> T
    recommends option is Some,
{
    option->Some_0
}

#[verifier::inline]
pub open spec fn spec_unwrap_or<T>(option: Option<T>, default: T) -> T {
    if option is Some { option->Some_0 } else { default }
}

impl<T> Option<T> {
    #[verifier::when_used_as_spec(self::is_some)]
    pub const fn is_some(&self) -> bool returns is_some(self) no_unwind;

    #[verifier::when_used_as_spec(self::is_none)]
    pub const fn is_none(&self) -> bool returns is_none(self) no_unwind;

    #[verifier::when_used_as_spec(spec_unwrap)]
    pub const fn unwrap(self) -> T
        requires self is Some,
        returns spec_unwrap(self);

    #[verifier::when_used_as_spec(spec_unwrap_or)]
    pub fn unwrap_or(self, default: T) -> T returns spec_unwrap_or(self, default) no_unwind;
}

impl<T> View for Option<T> {
    type V = Self;

    open spec fn view(&self) -> Self { *self }
}

impl<T: DeepView> DeepView for Option<T> {
    type V = Option<T::V>;

    open spec fn deep_view(&self) -> Option<T::V> {
        if *self is Some { Some(self->0.deep_view()) } else { None }
    }
}

impl<T: Clone> Clone for Option<T> {
    fn clone(&self) -> (copy: Self)
        ensures copy is Some == *self is Some, copy is Some ==> cloned(self->0, copy->0);
}

impl<T: Copy> Copy for Option<T> {}
unsafe impl<T: verus_builtin::Structural> verus_builtin::Structural for Option<T> {}

impl<T> Default for Option<T> {
    fn default() -> (option: Self) ensures option is None;
}

impl<T: PartialEq> PartialEq for Option<T> {
    fn eq(&self, other: &Self) -> bool;

    open spec fn obeys_eq_spec() -> bool { T::obeys_eq_spec() }

    open spec fn eq_spec(&self, other: &Self) -> bool {
        *self is Some == *other is Some && (*self is Some ==> self->0.eq_spec(&other->0))
    }
}

impl<T: Eq> Eq for Option<T> {}

/// The order of two options of which at least one is `None`.
#[verifier::inline]
pub open spec fn none_first<T>(a: &Option<T>, b: &Option<T>) -> Ordering {
    if *a is Some {
        Ordering::Greater } else if *b is Some { Ordering::Less
    } else {
        Ordering::Equal
    }
}

impl<T: PartialOrd> PartialOrd for Option<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering>;

    open spec fn obeys_partial_cmp_spec() -> bool { T::obeys_partial_cmp_spec() }

    open spec fn partial_cmp_spec(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Some(a), Some(b)) => T::partial_cmp_spec(a, b),
            _ => Some(none_first(self, other)),
        }
    }
}

impl<T: Ord> Ord for Option<T> {
    fn cmp(&self, other: &Self) -> Ordering;

    open spec fn obeys_cmp_spec() -> bool { T::obeys_cmp_spec() }

    open spec fn cmp_spec(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Some(a), Some(b)) => T::cmp_spec(a, b),
            _ => none_first(self, other),
        }
    }
}
