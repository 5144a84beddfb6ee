//! A share beside which there is no other.
use super::algebra::ResourceAlgebra;

pub enum ExclusiveRA<T> { Exclusive(T), Invalid }

impl<T> ResourceAlgebra for ExclusiveRA<T> {
    open spec fn valid(self) -> bool { self is Exclusive }

    open spec fn op(x: Self, y: Self) -> Self { ExclusiveRA::Invalid }

    proof fn commutative(x: Self, y: Self) {}

    proof fn associative(x: Self, y: Self, z: Self) {}

    proof fn valid_op(x: Self, y: Self) {}
}
