//! A predicate that is a value of some type.
pub trait Predicate<V> {
    spec fn predicate(&self, value: V) -> bool;
}

impl<V> Predicate<V> for spec_fn(V) -> bool {
    open spec fn predicate(&self, value: V) -> bool { (*self)(value) }
}
