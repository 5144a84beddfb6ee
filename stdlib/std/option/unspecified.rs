//! The methods of `Option` that have no contract until a program gives them one.
use std::ops::{Deref, DerefMut};

#[verifier::external]
impl<T> Option<T> {
    pub fn is_some_and(self, test: impl FnOnce(T) -> bool) -> bool;
    pub fn is_none_or(self, test: impl FnOnce(T) -> bool) -> bool;
    pub unsafe fn unwrap_unchecked(self) -> T;
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self;
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U;
    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U;
    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref;
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut;
    pub fn and<U>(self, other: Option<U>) -> Option<U>;
    pub fn filter<P: FnOnce(&T) -> bool>(self, keep: P) -> Self;
    pub fn or(self, other: Self) -> Self;
    pub fn or_else<F: FnOnce() -> Self>(self, f: F) -> Self;
    pub fn xor(self, other: Self) -> Self;
    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T;
    pub fn replace(&mut self, value: T) -> Self;
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)>;
}

#[verifier::external]
impl<A, B> Option<(A, B)> {
    pub fn unzip(self) -> (Option<A>, Option<B>);
}

#[verifier::external]
impl<'a, T> Option<&'a T> {
    pub fn copied(self) -> Option<T> where T: Copy;
}

#[verifier::external]
impl<T> Option<Option<T>> {
    pub fn flatten(self) -> Option<T>;
}

#[verifier::external]
impl<T, E> Option<Result<T, E>> {
    pub fn transpose(self) -> Result<Option<T>, E>;
}
