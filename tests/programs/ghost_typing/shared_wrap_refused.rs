use vstd::prelude::*;

verus! {

tracked struct Token {}

tracked struct Two { tracked first: Token, tracked second: Token }

proof fn one_token_is_not_two(tracked token: &Token, two: Two) -> tracked &Two {
    shr_ref_struct_wrap(token, &two, "", "first") //~ wellformed: other fields
}

}
