use vstd::prelude::*;

verus! {

struct NeverReturns;

impl ProofFnReqEnsDef<(), ()> for NeverReturns { //~ termination: cyclic
    closed spec fn req(args: ()) -> bool { true }

    closed spec fn ens(args: (), result: ()) -> bool {
        forall|f: proof_fn[ReqEns<NeverReturns>]()| !#[trigger] call_ensures(f, (), ())
    }
}

}
