// A datatype with no finite value would allow an endless descent.
use vstd::prelude::*;

verus! {

struct Wrapper<T>(T);

enum Empty {} //~ positivity: at least one non-recursive variant

struct Endless(Wrapper<Box<Endless>>); //~ positivity: at least one non-recursive variant

#[verifier::accept_recursive_types(T)]
struct Boastful<T>(T); //~ positivity: at least one non-recursive variant

}
