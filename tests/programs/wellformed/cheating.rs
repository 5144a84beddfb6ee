// Assumptions are allowed unless `--no-cheating` is given.
use vstd::prelude::*;

verus! {

proof fn assumes()
    ensures false,
{
    admit();
}

}
