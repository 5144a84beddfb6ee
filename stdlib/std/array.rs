//! The exec methods of arrays. Their view and axioms are in `vstd::array`.
use vstd::view::View;

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> (slice: &[T]) ensures slice@ == self@;

    pub fn set(&mut self, i: usize, value: T)
        requires i < N,
        ensures final(self)@ == old(self)@.update(i as int, value);
}

#[verifier::external]
impl<T, const N: usize> [T; N] {
    pub fn as_mut_slice(&mut self) -> &mut [T];
    pub fn map<F: FnMut(T) -> U, U>(self, f: F) -> [U; N];
}

#[verifier::external]
pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(element: F) -> [T; N];
