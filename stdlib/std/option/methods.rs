//! The less common methods of `Option`.
use verus_builtin::{call_ensures, call_requires};
use vstd::pervasive::{cloned, proof_from_false};
use vstd::seq::Seq;
use vstd::view::View;

#[verifier::inline]
pub open spec fn spec_expect<T>(option: Option<T>, message: &str) -> T
    recommends option is Some,
{
    option->0
}

#[verifier::inline]
pub open spec fn spec_ok_or<T, E>(option: Option<T>, error: E) -> Result<T, E> {
    if option is Some { Ok(option->0) } else { Err(error) }
}

#[verifier::inline]
pub open spec fn as_seq<T>(option: Option<T>) -> Seq<T> {
    if option is Some { seq![option->0] } else { seq![] }
}

impl<T> Option<T> {
    #[verifier::when_used_as_spec(spec_expect)]
    pub fn expect(self, message: &str) -> T
        requires self is Some,
        returns self->0;

    #[verifier::when_used_as_spec(spec_ok_or)]
    pub fn ok_or<E>(self, error: E) -> Result<T, E> returns spec_ok_or(self, error);

    pub fn as_ref(&self) -> (inner: Option<&T>)
        ensures inner is Some == *self is Some, inner is Some ==> *inner->0 == self->0,
        no_unwind;

    pub fn as_mut(&mut self) -> (inner: Option<&mut T>)
        ensures
            inner is Some == *old(self) is Some,
            inner is Some == *final(self) is Some,
            inner is Some ==> *inner->0 == (*old(self))->0 && *final(inner->0) == (*final(self))->0;

    pub fn as_slice(&self) -> (slice: &[T]) ensures slice@ == as_seq(*self);

    pub fn as_mut_slice(&mut self) -> (slice: &mut [T])
        ensures
            slice@ == as_seq(*old(self)),
            final(slice)@.len() == slice@.len(),
            *final(self) == if *old(self) is Some { Some(final(slice)@[0]) } else { None };

    pub fn take(&mut self) -> (taken: Self)
        ensures taken == *old(self), *final(self) is None,
        no_unwind;

    pub fn insert(&mut self, value: T) -> (inner: &mut T)
        ensures *inner == value, *final(self) == Some(*final(inner));

    pub fn get_or_insert(&mut self, value: T) -> (inner: &mut T)
        ensures *inner == (*old(self)).unwrap_or(value), *final(self) == Some(*final(inner));

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> (mapped: Option<U>)
        requires self is Some ==> call_requires(f, (self->0,)),
        ensures
            mapped is Some == self is Some,
            self is Some ==> call_ensures(f, (self->0,), mapped->0);

    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> (chained: Option<U>)
        requires self is Some ==> call_requires(f, (self->0,)),
        ensures if self is Some { call_ensures(f, (self->0,), chained) } else { chained is None };

    pub fn ok_or_else<E, F: FnOnce() -> E>(self, error: F) -> (result: Result<T, E>)
        requires self is None ==> call_requires(error, ()),
        ensures
            self is Some ==> result == Ok::<T, E>(self->0),
            self is None ==> result is Err && call_ensures(error, (), result->Err_0);

    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> (value: T)
        requires self is None ==> call_requires(f, ()),
        ensures if self is Some { value == self->0 } else { call_ensures(f, (), value) };

    pub fn unwrap_or_default(self) -> (value: T) where T: Default
        ensures if self is Some { value == self->0 } else { call_ensures(T::default, (), value) };

    pub proof fn tracked_unwrap(tracked self) -> (tracked value: T)
        requires self is Some,
        ensures value == self->0,
    {
        match self {
            Some(value) => value,
            None => proof_from_false(),
        }
    }

    pub proof fn tracked_expect(tracked self, message: &str) -> (tracked value: T)
        requires self is Some,
        ensures value == self->0,
    {
        self.tracked_unwrap()
    }

    pub proof fn tracked_borrow(tracked &self) -> (tracked value: &T)
        requires *self is Some,
        ensures *value == self->0,
    {
        match self {
            Some(value) => value,
            None => proof_from_false(),
        }
    }

    pub axiom fn tracked_take(tracked &mut self) -> (tracked value: T)
        requires *old(self) is Some,
        ensures value == (*old(self))->0, *final(self) is None;
}

impl<'a, T> Option<&'a T> {
    pub fn cloned(self) -> (copy: Option<T>) where T: Clone
        ensures copy is Some == self is Some, copy is Some ==> cloned(*self->0, copy->0);
}
