//! The exec methods of arrays. Their view and axioms are in `vstd::array`.
use vstd::view::View;

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> (slice: &[T]) ensures slice@ == self@;

    pub fn as_mut_slice(&mut self) -> (slice: &mut [T])
        ensures slice@ == old(self)@, final(slice)@ == final(self)@;

    pub fn set(&mut self, i: usize, value: T)
        requires i < N,
        ensures final(self)@ == old(self)@.update(i as int, value);
}
