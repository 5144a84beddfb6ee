use vstd::prelude::*;

verus! {

uninterp spec fn f(i: int) -> int;

spec fn only_arithmetic() -> bool {
    forall|i: int| i + 1 > i //~ wellformed: could not automatically infer triggers
}

spec fn feeds_itself() -> bool {
    forall|i: int| f(i) < f(i + 1) //~ wellformed: could not automatically infer triggers
}

spec fn misses_a_variable() -> bool {
    forall|i: int, j: int| #[trigger] f(i) > j //~ wellformed: does not cover variable `j`
}

spec fn a_comparison() -> bool {
    forall|i: int| #[trigger] (f(i) > 0) //~ wellformed: trigger must be a function call
}

}
