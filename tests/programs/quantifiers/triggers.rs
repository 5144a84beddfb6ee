use vstd::prelude::*;

verus! {

uninterp spec fn f(i: int) -> int;
uninterp spec fn g(i: int) -> int;

proof fn chosen()
    requires forall|i: int| f(i) > 0,
{
    assert(f(3) > 0);
}

proof fn marked()
    requires forall|i: int| #[trigger] f(i) > 0 && g(i) > 0,
{
    assert(g(3) > 0); //~ verification: assertion failed
    assert(f(4) > 0 && g(4) > 0);
}

proof fn on_arithmetic(a: int)
    requires forall|i: int| #[trigger] f(i + 1) > 0,
{
    assert(f(a + 1) > 0);
}

spec fn from_either(flip: bool, a: Seq<int>, b: Seq<int>) -> bool {
    let items = if flip { a } else { b };
    forall|i: int| 0 <= i < items.len() ==> items[i] > 0
}

proof fn on_a_conditional(a: Seq<int>, b: Seq<int>)
    requires from_either(true, a, b), a.len() > 0, b.len() > 0,
{
    assert(a[0] > 0);
    assert(b[0] > 0); //~ verification: assertion failed
}

}
