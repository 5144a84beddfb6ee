//! The specification names of `Option`.
pub use std::option::methods::{spec_expect, spec_ok_or};
pub use std::option::{is_none, is_some, spec_unwrap, spec_unwrap_or};

/// For generic code. On an `Option` itself these need no trait.
pub trait OptionAdditionalFns<T>: Sized {
    spec fn is_Some(&self) -> bool;
    spec fn is_None(&self) -> bool;
    spec fn get_Some_0(&self) -> T;

    proof fn tracked_unwrap(tracked self) -> (tracked value: T)
        requires self.is_Some(),
        ensures value == self.get_Some_0();

    proof fn tracked_borrow(tracked &self) -> (tracked value: &T)
        requires self.is_Some(),
        ensures *value == self.get_Some_0();

    proof fn tracked_take(tracked &mut self) -> (tracked value: T)
        requires old(self).is_Some(),
        ensures value == old(self).get_Some_0(), final(self).is_None();
}

impl<T> OptionAdditionalFns<T> for Option<T> {
    open spec fn is_Some(&self) -> bool { *self is Some }
    open spec fn is_None(&self) -> bool { *self is None }
    open spec fn get_Some_0(&self) -> T { self->0 }

    proof fn tracked_unwrap(tracked self) -> (tracked value: T) { Option::tracked_unwrap(self) }
    proof fn tracked_borrow(tracked &self) -> (tracked value: &T) { Option::tracked_borrow(self) }
    axiom fn tracked_take(tracked &mut self) -> (tracked value: T);
}
