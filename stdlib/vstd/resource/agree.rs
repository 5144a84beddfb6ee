//! Shares that can be copied, and that must all be the same.
use super::algebra::{Resource, ResourceAlgebra};

pub enum AgreementRA<T> { Agree(T), Invalid }

impl<T> AgreementRA<T> {
    pub open spec fn view(self) -> T { self->Agree_0 }
}

impl<T> ResourceAlgebra for AgreementRA<T> {
    open spec fn valid(self) -> bool { self is Agree }

    open spec fn op(x: Self, y: Self) -> Self { if x == y { x } else { AgreementRA::Invalid } }

    proof fn commutative(x: Self, y: Self) {}

    proof fn associative(x: Self, y: Self, z: Self) {}

    proof fn valid_op(x: Self, y: Self) {}
}

pub proof fn lemma_agree<T>(tracked one: &Resource<AgreementRA<T>>, tracked other: &Resource<AgreementRA<T>>)
    requires one.loc() == other.loc(),
    ensures one.value()@ == other.value()@,
{
    one.join_shared(other).validate();
}
