use vstd::prelude::*;

verus! {

proof fn distributes() by (nonlinear_arith)
    ensures forall|a: nat, b: nat, c: nat| #[trigger] (c * (a + b)) == c * a + c * b,
{
}

proof fn does_not() by (nonlinear_arith)
    ensures forall|a: nat, b: nat| #[trigger] (a * b) >= a, //~ verification: postcondition
{
}

}
