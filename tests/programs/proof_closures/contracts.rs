use vstd::prelude::*;

verus! {

tracked struct Token { ghost id: int }

proof fn run<F: ProofFnOnce>(tracked f: proof_fn<F>(int) -> tracked Token) -> (tracked token: Token)
    requires f.requires((1,)),
    ensures f.ensures((1,), token),
{
    f(1)
}

proof fn a_closure_hands_over_what_it_owns(tracked token: Token) {
    let id = token.id;
    let tracked give = move proof_fn[Once]|n: int| -> (tracked given: Token)
        requires n > 0,
        ensures given.id == id,
    { token };
    let tracked back = run(give);
    assert(back.id == id);
    assert(back.id == 0); //~ verification: assertion failed
}

proof fn contracts_are_checked() {
    let tracked halve = proof_fn|n: int| -> (half: int)
        requires n >= 0,
        ensures half < n, //~ verification: post-condition of closure
    { n / 2 };
    halve(-1); //~ verification: callee.requires
}

struct Doubles;

impl ProofFnReqEnsDef<(int,), int> for Doubles {
    closed spec fn req(args: (int,)) -> bool { args.0 > 0 }

    closed spec fn ens(args: (int,), result: int) -> bool { result == 2 * args.0 }
}

proof fn the_type_has_the_contract<F: ProofFn + ProofFnReqEns<Doubles>>(tracked f: proof_fn<F>(int) -> int) {
    let four = f(2);
    assert(four == 4);
    f(0); //~ verification: callee.requires
}

}
