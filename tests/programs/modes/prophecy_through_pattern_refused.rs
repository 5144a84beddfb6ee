use vstd::prelude::*;

verus! {

tracked struct Flag {
    ghost is_set: bool,
}

tracked struct Foresight<'a> {
    tracked flag: &'a mut Flag,
    ghost end: bool,
}

proof fn contradict(tracked flag: &mut Flag) {
    let end = final(flag).is_set;
    match (Foresight { flag, end }) {
        Foresight { flag, end } => flag.is_set = !end, //~ mode: prophetic //~ mode: prophecy
    }
}

#[verifier::prophetic]
uninterp spec fn tomorrow() -> u8;

#[verifier::prophetic]
spec const TOMORROW: u8 = tomorrow();

spec fn is_tomorrow(n: u8) -> bool {
    match n {
        TOMORROW => true, //~ mode: prophetic value not allowed
        _ => false,
    }
}

}
