//! Values or errors.
use std::cmp::PartialEqSpec;
use std::fmt::Debug;
use verus_builtin::{call_ensures, call_requires};
use vstd::pervasive::{cloned, proof_from_false};

pub(crate) mod unspecified;

#[verifier::accept_recursive_types(T)]
#[verifier::reject_recursive_types_in_ground_variants(E)]
#[verusc::methods_in(std::result::unspecified)]
pub enum Result<T, E> {
    Ok(T),
    Err(E),
}

#[verifier::inline]
pub open spec fn is_ok<T, E>(result: &Result<T, E>) -> bool { *result is Ok }

#[verifier::inline]
pub open spec fn is_err<T, E>(result: &Result<T, E>) -> bool { *result is Err }

#[verifier::inline]
pub open spec fn spec_unwrap<T, E>(result: Result<T, E>) -> T
    recommends result is Ok,
{
    result->Ok_0
}

#[verifier::inline]
pub open spec fn spec_expect<T, E>(result: Result<T, E>, message: &str) -> T
    recommends result is Ok,
{
    result->Ok_0
}

#[verifier::inline]
pub open spec fn spec_unwrap_err<T, E>(result: Result<T, E>) -> E
    recommends result is Err,
{
    result->Err_0
}

#[verifier::inline]
pub open spec fn ok<T, E>(result: Result<T, E>) -> Option<T> {
    if result is Ok { Some(result->Ok_0) } else { None }
}

#[verifier::inline]
pub open spec fn err<T, E>(result: Result<T, E>) -> Option<E> {
    if result is Err { Some(result->Err_0) } else { None }
}

impl<T, E> Result<T, E> {
    #[verifier::when_used_as_spec(self::is_ok)]
    pub const fn is_ok(&self) -> bool returns is_ok(self) no_unwind;

    #[verifier::when_used_as_spec(self::is_err)]
    pub const fn is_err(&self) -> bool returns is_err(self) no_unwind;

    #[verifier::when_used_as_spec(self::ok)]
    pub fn ok(self) -> Option<T> returns ok(self) no_unwind;

    #[verifier::when_used_as_spec(self::err)]
    pub fn err(self) -> Option<E> returns err(self) no_unwind;

    #[verifier::when_used_as_spec(spec_unwrap)]
    pub fn unwrap(self) -> T where E: Debug
        requires self is Ok,
        returns self->Ok_0;

    #[verifier::when_used_as_spec(spec_expect)]
    pub fn expect(self, message: &str) -> T where E: Debug
        requires self is Ok,
        returns self->Ok_0;

    #[verifier::when_used_as_spec(spec_unwrap_err)]
    pub fn unwrap_err(self) -> E where T: Debug
        requires self is Err,
        returns self->Err_0;

    pub fn as_ref(&self) -> (inner: Result<&T, &E>)
        ensures
            *self is Ok ==> inner is Ok && *inner->Ok_0 == self->Ok_0,
            *self is Err ==> inner is Err && *inner->Err_0 == self->Err_0,
        no_unwind;

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> (mapped: Result<U, E>)
        requires self is Ok ==> call_requires(f, (self->Ok_0,)),
        ensures
            self is Ok ==> mapped is Ok && call_ensures(f, (self->Ok_0,), mapped->Ok_0),
            self is Err ==> mapped == Err::<U, E>(self->Err_0);

    pub fn map_err<F, O: FnOnce(E) -> F>(self, f: O) -> (mapped: Result<T, F>)
        requires self is Err ==> call_requires(f, (self->Err_0,)),
        ensures
            self is Ok ==> mapped == Ok::<T, F>(self->Ok_0),
            self is Err ==> mapped is Err && call_ensures(f, (self->Err_0,), mapped->Err_0);

    pub proof fn tracked_unwrap(tracked self) -> (tracked value: T)
        requires self is Ok,
        ensures value == self->Ok_0,
    {
        match self {
            Ok(value) => value,
            Err(_) => proof_from_false(),
        }
    }

    pub proof fn tracked_unwrap_err(tracked self) -> (tracked error: E)
        requires self is Err,
        ensures error == self->Err_0,
    {
        match self {
            Ok(_) => proof_from_false(),
            Err(error) => error,
        }
    }

    pub proof fn tracked_expect(tracked self, message: &str) -> (tracked value: T)
        requires self is Ok,
        ensures value == self->Ok_0,
    {
        self.tracked_unwrap()
    }

    pub proof fn tracked_expect_err(tracked self, message: &str) -> (tracked error: E)
        requires self is Err,
        ensures error == self->Err_0,
    {
        self.tracked_unwrap_err()
    }
}

impl<T: Clone, E: Clone> Clone for Result<T, E> {
    fn clone(&self) -> (copy: Self)
        ensures
            *self is Ok ==> copy is Ok && cloned(self->Ok_0, copy->Ok_0),
            *self is Err ==> copy is Err && cloned(self->Err_0, copy->Err_0);
}

impl<T: Copy, E: Copy> Copy for Result<T, E> {}

impl<T: PartialEq, E: PartialEq> PartialEq for Result<T, E> {
    fn eq(&self, other: &Self) -> bool;

    open spec fn obeys_eq_spec() -> bool { T::obeys_eq_spec() && E::obeys_eq_spec() }

    open spec fn eq_spec(&self, other: &Self) -> bool {
        match (self, other) {
            (Ok(a), Ok(b)) => T::eq_spec(a, b),
            (Err(a), Err(b)) => E::eq_spec(a, b),
            _ => false,
        }
    }
}

impl<T: Eq, E: Eq> Eq for Result<T, E> {}
