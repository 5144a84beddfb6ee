use vstd::prelude::*;

verus! {

tracked struct Token { ghost id: int }

tracked struct Labelled { ghost label: int, tracked token: Token }

#[verifier::type_invariant]
spec fn labels_match(labelled: Labelled) -> bool { labelled.label == labelled.token.id }

proof fn label(tracked token: &Token, label: int) -> (tracked labelled: &Labelled)
    requires label == token.id,
    ensures labelled.token == token,
{
    shr_ref_struct_wrap(token, &Labelled { label, token: arbitrary() }, "", "token")
}

proof fn mislabel(tracked token: &Token, whole: Labelled) -> tracked &Labelled {
    shr_ref_struct_wrap(token, &whole, "", "token") //~ verification: type invariant
}

}
