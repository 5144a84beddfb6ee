//! Two algebras side by side.
use super::algebra::ResourceAlgebra;
use super::pcm::PCM;

pub struct ProductRA<L, R> { pub left: L, pub right: R }

impl<L: ResourceAlgebra, R: ResourceAlgebra> ResourceAlgebra for ProductRA<L, R> {
    open spec fn valid(self) -> bool { L::valid(self.left) && R::valid(self.right) }

    open spec fn op(x: Self, y: Self) -> Self {
        ProductRA { left: L::op(x.left, y.left), right: R::op(x.right, y.right) }
    }

    proof fn commutative(x: Self, y: Self) {
        L::commutative(x.left, y.left);
        R::commutative(x.right, y.right);
    }

    proof fn associative(x: Self, y: Self, z: Self) {
        L::associative(x.left, y.left, z.left);
        R::associative(x.right, y.right, z.right);
    }

    proof fn valid_op(x: Self, y: Self) {
        L::valid_op(x.left, y.left);
        R::valid_op(x.right, y.right);
    }
}

impl<L: PCM, R: PCM> PCM for ProductRA<L, R> {
    open spec fn unit() -> Self { ProductRA { left: L::unit(), right: R::unit() } }

    proof fn unit_valid() {
        L::unit_valid();
        R::unit_valid();
    }

    proof fn op_unit(self) {
        self.left.op_unit();
        self.right.op_unit();
    }
}
