// flags: --no-cheating
// With `--no-cheating`, the crate may take nothing on trust.
use vstd::prelude::*;

verus! {

proof fn assumes()
    ensures false,
{
    admit(); //~ wellformed: not allowed with --no-cheating
}

axiom fn postulates() ensures false; //~ wellformed: not allowed with --no-cheating

#[verifier::external_body]
fn hides() ensures false {} //~ wellformed: not allowed with --no-cheating

}
