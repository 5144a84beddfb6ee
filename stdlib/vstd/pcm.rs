//! The older form of `resource::pcm`, with all the laws in one trait.
use vstd::prelude::*;

pub type Loc = int;

pub trait PCM: Sized {
    spec fn unit() -> Self;

    spec fn op(self, other: Self) -> Self;

    spec fn valid(self) -> bool;

    proof fn unit_valid()
        ensures Self::unit().valid();

    proof fn op_unit(x: Self)
        ensures Self::op(x, Self::unit()) == x;

    proof fn commutative(x: Self, y: Self)
        ensures Self::op(x, y) == Self::op(y, x);

    proof fn associative(x: Self, y: Self, z: Self)
        ensures Self::op(x, Self::op(y, z)) == Self::op(Self::op(x, y), z);

    proof fn closed_under_incl(x: Self, y: Self)
        requires Self::op(x, y).valid(),
        ensures x.valid();
}

pcm_relations!(PCM);
pcm_resource!();
