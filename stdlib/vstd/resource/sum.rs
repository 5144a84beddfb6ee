//! One of two algebras, on which all shares must agree.
use super::algebra::ResourceAlgebra;

pub enum SumRA<L, R> { Left(L), Right(R), Invalid }

impl<L: ResourceAlgebra, R: ResourceAlgebra> ResourceAlgebra for SumRA<L, R> {
    open spec fn valid(self) -> bool {
        (self matches SumRA::Left(held) && held.valid()) || (self matches SumRA::Right(held) && held.valid())
    }

    open spec fn op(x: Self, y: Self) -> Self {
        if x is Left && y is Left {
            SumRA::Left(L::op(x->Left_0, y->Left_0))
        } else if x is Right && y is Right {
            SumRA::Right(R::op(x->Right_0, y->Right_0))
        } else {
            SumRA::Invalid
        }
    }

    proof fn commutative(x: Self, y: Self) {
        L::commutative(x->Left_0, y->Left_0);
        R::commutative(x->Right_0, y->Right_0);
    }

    proof fn associative(x: Self, y: Self, z: Self) {
        L::associative(x->Left_0, y->Left_0, z->Left_0);
        R::associative(x->Right_0, y->Right_0, z->Right_0);
    }

    proof fn valid_op(x: Self, y: Self) {
        if x is Left {
            L::valid_op(x->Left_0, y->Left_0);
        } else {
            R::valid_op(x->Right_0, y->Right_0);
        }
    }
}
