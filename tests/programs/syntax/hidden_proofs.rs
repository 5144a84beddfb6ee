// Nothing looks inside unverified code, so a proof there must not pass in silence.
use vstd::prelude::*;

const _: () = {
    verus! { proof fn in_a_constant() ensures false {} } //~ unsupported: verified items inside
};

macro_rules! lemma {
    () => { verus! { proof fn in_a_macro() ensures false {} } };
}

fn caller() {
    lemma!(); //~ unsupported: verified items inside
}

fn plain() {
    verus! { proof fn in_a_function() ensures false {} } //~ unsupported: verified items inside
}
