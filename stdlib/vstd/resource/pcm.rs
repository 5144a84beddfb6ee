//! Partial commutative monoids: resource algebras that have a unit.
use super::algebra::ResourceAlgebra;
use super::relations::*;
use super::Loc;
use vstd::prelude::*;

pub trait PCM: ResourceAlgebra {
    spec fn unit() -> Self;

    proof fn unit_valid()
        ensures Self::unit().valid();

    proof fn op_unit(self)
        ensures Self::op(self, Self::unit()) == self;
}

pcm_resource!();
