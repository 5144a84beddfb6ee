use vstd::prelude::*;

verus! {

enum List { Nil, Cons(u8, Box<List>) }

spec fn length(list: List) -> nat
    decreases list,
{
    match list {
        List::Nil => 0,
        List::Cons(_, rest) => 1 + length(*rest),
    }
}

spec fn field_of_the_wrong_variant(list: List) -> nat
    decreases list,
{
    1 + field_of_the_wrong_variant(*list->Cons_1) //~ verification: could not prove termination
}

// Its definition is contradictory, and would prove anything.
spec fn own_definition(n: nat) -> int
    decreases n,
{
    own_definition(n) + 1 //~ verification: could not prove termination
}

spec fn below_zero(i: int) -> int
    decreases i,
{
    below_zero(i - 1) //~ verification: could not prove termination
}

spec fn inside_a_closure(n: nat) -> int
    decreases n,
{
    (|m: nat| inside_a_closure(m))(n) + 1 //~ verification: could not prove termination
}

proof fn before_a_return(n: nat)
    ensures false,
    decreases n,
{
    return before_a_return(n); //~ verification: could not prove termination
}

proof fn inside_assert_by(n: nat)
    ensures false,
    decreases n,
{
    assert(false) by { inside_assert_by(n); } //~ verification: could not prove termination
}

spec fn ackermann(m: nat, n: nat) -> nat
    decreases m, n,
{
    if m == 0 {
        n + 1
    } else if n == 0 {
        ackermann((m - 1) as nat, 1)
    } else {
        ackermann((m - 1) as nat, ackermann(m, (n - 1) as nat))
    }
}

}
