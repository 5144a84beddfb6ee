//! One authority that knows the whole, and fragments that are each included in it.
use super::algebra::ResourceAlgebra;
use super::exclusive::ExclusiveRA;
use super::pcm::PCM;
use super::relations::{incl, lemma_incl_transitive};

pub struct AuthRA<A> { pub auth: Option<ExclusiveRA<A>>, pub frac: A }

impl<A: ResourceAlgebra> ResourceAlgebra for AuthRA<A> {
    open spec fn valid(self) -> bool {
        if self.auth is None {
            self.frac.valid()
        } else {
            self.auth matches Some(ExclusiveRA::Exclusive(whole)) && whole.valid() && incl(self.frac, whole)
        }
    }

    open spec fn op(x: Self, y: Self) -> Self {
        AuthRA { auth: Option::op(x.auth, y.auth), frac: A::op(x.frac, y.frac) }
    }

    proof fn commutative(x: Self, y: Self) { A::commutative(x.frac, y.frac); }

    proof fn associative(x: Self, y: Self, z: Self) { A::associative(x.frac, y.frac, z.frac); }

    proof fn valid_op(x: Self, y: Self) {
        let both = Self::op(x, y);
        if let Some(ExclusiveRA::Exclusive(whole)) = both.auth {
            lemma_incl_transitive(x.frac, both.frac, whole);
            A::valid_op(both.frac, choose|rest: A| A::op(both.frac, rest) == whole);
        }
        A::valid_op(x.frac, y.frac);
    }
}

impl<P: PCM> PCM for AuthRA<P> {
    open spec fn unit() -> Self { AuthRA { auth: None, frac: P::unit() } }

    proof fn unit_valid() { P::unit_valid(); }

    proof fn op_unit(self) { self.frac.op_unit(); }
}
